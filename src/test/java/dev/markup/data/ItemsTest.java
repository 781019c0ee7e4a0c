package dev.markup.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.options.WriteOptions;
import dev.markup.tree.Element;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ItemsTest {
  @Test
  void itemsAreFoundByPositionAndByKey() {
    Items items = items("\\a['x', k = 1]{text}[4: true, k = 2, nil]");
    assertEquals(5, items.size());
    assertEquals("x", items.get(0).asString());
    assertEquals(items.get(1), items.get("k"));
    assertEquals(List.of("k", "4"), List.copyOf(items.keys()));
    assertTrue(items.get("4").asBoolean());
    assertTrue(items.get(4).isNil());
    assertEquals(Optional.empty(), items.find("x"));
    assertEquals(
        List.of(ItemType.STRING, ItemType.NUMBER, ItemType.STRING),
        items.stream().flatMap(item -> item.keyType().stream()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "+1,1",
    "007,7",
    "-.5,-0.5",
    "5.,5",
    "1e3,1000",
    "0xff,255",
    "-0x1.8p1,-3",
    "0x.8,0.5",
    "0X1P-2,0.25"
  })
  void aNumberHasItsValue(String written, BigDecimal value) {
    Item number = item(written);
    assertEquals(0, value.compareTo(number.asDecimal()));
    assertEquals(value.doubleValue(), number.asDouble());
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.MIN_VALUE, Double.MAX_VALUE, -0.0, 0.1, Math.PI})
  void aHexadecimalFloatIsExact(double value) {
    assertEquals(value, item(Double.toHexString(value)).asDouble());
  }

  @Test
  void eachOtherTypeHasItsJavaValue() {
    assertEquals(Double.NaN, item("NaN").asDouble());
    assertEquals(Double.NEGATIVE_INFINITY, item("-Inf").asDouble());
    assertEquals(Double.POSITIVE_INFINITY, item("+Inf").asDouble());
    assertEquals(Long.MAX_VALUE, item("0x7fffffffffffffff").asLong());
    assertEquals(new Measurement(new BigDecimal("2.50"), "mm"), item("2.50mm").asMeasurement());
    assertEquals(
        OffsetDateTime.of(2015, 1, 5, 9, 30, 0, 500_000_000, ZoneOffset.ofHours(-8)),
        item("09:30:00.5T2015-01-05-08:00").asTimestamp());
    assertEquals(Optional.of("set"), item("@set [1]").decorator());
    assertEquals(Optional.of("id"), item("@id 1: 2").keyDecorator());
    assertEquals(2, item("[1, [2]]").asItems().get(1).asItems().get(0).asInt());
  }

  @ParameterizedTest
  @CsvSource({
    "a = \"1\", '\"a\" is a string, not a number'",
    "nil, 'this item is nil, not a number'",
    "1.5, 'this item is 1.5, not a whole number of 32 bits'",
    "2147483648, 'this item is 2147483648, not a whole number of 32 bits'",
    "NaN, 'this item is NaN, not a whole number of 32 bits'",
    "1e999999999, 'this item is 1e999999999, not a whole number of 32 bits'",
    "0x1p999999999, 'this item is 0x1p999999999, not a whole number of 32 bits'"
  })
  void aValueThatDoesNotFitIsRefusedWithItsPlace(String written, String problem) {
    DataException refusal = assertThrows(DataException.class, () -> item(written).asInt());
    assertTrue(refusal.getMessage().endsWith(":1:3: " + problem), refusal.getMessage());
    assertEquals(3, refusal.range().column());
  }

  @Test
  void whatIsMissingOrTooLargeIsRefused() {
    Items items = items("\\[1e999, " + "1".repeat(1001) + "]");
    assertThrows(DataException.class, () -> items.get(2));
    assertThrows(DataException.class, () -> items.get(-1));
    assertThrows(DataException.class, () -> items.get("a"));
    assertThrows(DataException.class, () -> items.get(0).asDouble());
    assertThrows(DataException.class, () -> items.get(1).asDecimal());
  }

  @ParameterizedTest
  @ValueSource(strings = {"xml", "json"})
  void aStoredTreeGivesTheSameItems(String format) {
    String written = "\\a[' ', b = [1mm, nil], 2: @c false]";
    Element tree = Markup.reader("structured").readString(written).tree();
    String stored =
        Markup.writer(format, WriteOptions.defaults().withPretty(true))
            .writeString(tree, warning -> {});
    Element read = Markup.reader(format).readString(stored).tree();
    assertEquals(items(written), Items.ofCommand(read.findAll("a").get(0)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "words",
        "<b/>",
        "<item/>",
        "<item type='colour'/>",
        "<item type='timestamp'>noon</item>"
      })
  void aTreeThatIsNotDataIsRefused(String content) {
    Element tree =
        Markup.reader("xml").readString("<collection>" + content + "</collection>").tree();
    Element collection = tree.findAll("collection").get(0);
    assertThrows(DataException.class, () -> Items.of(collection).get(0).asTimestamp());
  }

  @Test
  void neitherAMalformedValueNorAnotherElementPassesForData() {
    Element tree = Markup.reader("structured").readString("\\a[b = flase]").tree();
    assertThrows(DataException.class, () -> Items.of(tree));
    Items items = Items.ofCommand(tree.findAll("a").get(0));
    assertThrows(DataException.class, () -> items.get("b").asString());
  }

  private static Item item(String written) {
    return items("\\[" + written + "]").get(0);
  }

  private static Items items(String command) {
    Document document = Markup.reader("structured").readString(command);
    assertFalse(document.hasErrors(), document.diagnostics()::toString);
    Element first = (Element) document.tree().children().get(0);
    return command.startsWith("\\[") ? Items.of(first) : Items.ofCommand(first);
  }
}
