package dev.markup.data;

import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One value of a collection, with its key and decorator. Each method whose name starts with {@code
 * as} throws {@link DataException} for a value of another type, a malformed one, or one that does
 * not fit; nothing is converted. Items are immutable, and equal if their elements are.
 */
public final class Item {
  private final Element element;
  private final ItemType type;

  Item(Element element) {
    this.element = element;
    this.type = typeNamedBy("type").orElseThrow(() -> problem("has no type"));
  }

  /** Returns the type of the value. */
  public ItemType type() {
    return type;
  }

  /** Returns the key. A non-string key is given as its text in the tree: "4", "20mm". */
  public Optional<String> key() {
    return element.attribute("key");
  }

  /** Returns the type of the key, if there is a key. */
  public Optional<ItemType> keyType() {
    return key().map(key -> typeNamedBy("key-type").orElse(ItemType.STRING));
  }

  /** Returns the name of the value's decorator, without its {@code @}. */
  public Optional<String> decorator() {
    return element.attribute("decorator");
  }

  /** Returns the name of the key's decorator, without its {@code @}. */
  public Optional<String> keyDecorator() {
    return element.attribute("key-decorator");
  }

  /** Returns the item's location in its input. */
  public Range range() {
    return element.range();
  }

  /** Returns whether the value is {@code nil}. */
  public boolean isNil() {
    return type == ItemType.NIL;
  }

  /** Returns a string, unescaped. */
  public String asString() {
    require(ItemType.STRING);
    return element.text();
  }

  /** Returns {@code true} or {@code false}. */
  public boolean asBoolean() {
    require(ItemType.BOOLEAN);
    return switch (element.text()) {
      case "true" -> true;
      case "false" -> false;
      default -> throw problem("is neither true nor false");
    };
  }

  /** Returns a whole number that fits an int. */
  public int asInt() {
    return number(
        ItemType.NUMBER, "a whole number of 32 bits", text -> Numbers.exact(text).intValueExact());
  }

  /** Returns a whole number that fits a long. */
  public long asLong() {
    return number(
        ItemType.NUMBER, "a whole number of 64 bits", text -> Numbers.exact(text).longValueExact());
  }

  /** Returns the double nearest to a number, or NaN or an infinity if that was written. */
  public double asDouble() {
    return number(ItemType.NUMBER, "a number that a double can hold", Numbers::nearest);
  }

  /** Returns a finite number exactly. */
  public BigDecimal asDecimal() {
    return number(ItemType.NUMBER, "a number that a BigDecimal can hold", Numbers::exact);
  }

  /** Returns a number with its unit. */
  public Measurement asMeasurement() {
    BigDecimal amount = number(ItemType.MEASUREMENT, "a finite amount", Numbers::exact);
    return new Measurement(
        amount, element.attribute("unit").orElseThrow(() -> problem("has no unit")));
  }

  /** Returns a timestamp, at the offset that it was written with. */
  public OffsetDateTime asTimestamp() {
    require(ItemType.TIMESTAMP);
    try {
      return OffsetDateTime.parse(element.text());
    } catch (DateTimeException e) {
      throw problem("is not a timestamp in the form of ISO 8601");
    }
  }

  /** Returns the items of a nested collection. */
  public Items asItems() {
    require(ItemType.COLLECTION);
    return Items.ofCommand(element);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item that && element.equals(that.element);
  }

  @Override
  public int hashCode() {
    return element.hashCode();
  }

  /** Returns a string for debugging. Its format may change. */
  @Override
  public String toString() {
    return element.toString();
  }

  private <T> T number(ItemType wanted, String expected, Function<String, T> parser) {
    require(wanted);
    String text = element.text();
    if (text.length() > Numbers.MAX_LENGTH) {
      throw problem("has more than " + Numbers.MAX_LENGTH + " characters");
    }
    try {
      return parser.apply(text);
    } catch (NumberFormatException | ArithmeticException e) {
      throw problem("is " + text + ", not " + expected);
    }
  }

  private void require(ItemType wanted) {
    if (element.attribute("malformed").isPresent()) {
      throw problem("is malformed");
    } else if (type != wanted) {
      throw problem("is " + (isNil() ? "" : "a ") + type.id() + ", not a " + wanted.id());
    }
  }

  private Optional<ItemType> typeNamedBy(String attribute) {
    return element
        .attribute(attribute)
        .map(
            id ->
                Stream.of(ItemType.values())
                    .filter(known -> known.id().equals(id))
                    .findFirst()
                    .orElseThrow(() -> problem("has the unknown " + attribute + " \"" + id + '"')));
  }

  private DataException problem(String what) {
    return new DataException(
        range(), key().map(key -> '"' + key + "\" ").orElse("this item ") + what);
  }
}
