package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.AMOUNT;
import static dev.markup.read.structured.StructuredParser.BOOLEAN;
import static dev.markup.read.structured.StructuredParser.COLON;
import static dev.markup.read.structured.StructuredParser.DECORATOR;
import static dev.markup.read.structured.StructuredParser.KEY;
import static dev.markup.read.structured.StructuredParser.NIL;
import static dev.markup.read.structured.StructuredParser.NUMBER;
import static dev.markup.read.structured.StructuredParser.STRING;
import static dev.markup.read.structured.StructuredParser.TIMESTAMP;
import static dev.markup.read.structured.StructuredParser.UNIT;

import dev.markup.data.ItemType;
import dev.markup.read.OpenElement;
import dev.markup.read.SourceToken;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives an item its attributes and content. A value becomes the key if a colon follows it. */
final class ItemBuilder {
  private final OpenElement item;
  private final StructuredDiagnostics diagnostics;
  private @Nullable String key;
  private @Nullable SourceSpan decorator;
  private @Nullable Value value;

  /** A value: its text or its nested collection, and any unit. */
  private record Value(
      ItemType type, Node content, String unit, SourceSpan place, boolean isMalformed) {}

  ItemBuilder(OpenElement item, StructuredDiagnostics diagnostics) {
    this.item = item;
    this.diagnostics = diagnostics;
  }

  void add(SourceToken token) {
    SourceSpan place = token.sourceSpan();
    switch (token.getType()) {
      case KEY -> setKey(TokenText.key(place, diagnostics), place);
      case COLON -> makeKey();
      case DECORATOR -> {
        finish();
        decorator = place;
      }
      case UNIT -> addUnit(place);
      default -> addScalar(token.getType(), place);
    }
  }

  void addCollection(Node collection, SourceSpan place) {
    setValue(new Value(ItemType.COLLECTION, collection, "", place, false));
  }

  /** Puts the pending value in the item, and returns its key if it has one. */
  Optional<String> finish() {
    putDecorator("decorator");
    if (value != null) {
      if (!value.unit.isEmpty()) {
        item.setAttribute("unit", value.unit, value.place);
      }
      item.setAttribute("type", value.type.id(), value.place);
      if (value.isMalformed) {
        item.setAttribute("malformed", "true", value.place);
      }
      if (!item.children().isEmpty()) {
        item.addText(" ", value.place.startPoint());
      }
      item.add(value.content);
      value = null;
    }
    return Optional.ofNullable(key);
  }

  private void addScalar(int type, SourceSpan place) {
    switch (type) {
      case BOOLEAN -> setScalar(ItemType.BOOLEAN, place.text(), place);
      case NIL -> setScalar(ItemType.NIL, "", place);
      case STRING -> setScalar(ItemType.STRING, TokenText.string(place, diagnostics), place);
      case NUMBER -> setScalar(ItemType.NUMBER, place.text(), place);
      case AMOUNT -> setScalar(ItemType.MEASUREMENT, place.text(), place);
      case TIMESTAMP ->
          setScalar(ItemType.TIMESTAMP, TimestampSyntax.dateFirst(place.text()), place);
      default ->
          setValue(
              new Value(ItemType.STRING, new Text(place.text(), place.range()), "", place, true));
    }
  }

  private void addUnit(SourceSpan unit) {
    if (value == null || !value.unit.isEmpty()) {
      item.addApart(unit.text(), unit);
    } else {
      value = new Value(value.type, value.content, unit.text(), value.place, value.isMalformed);
    }
  }

  private void setScalar(ItemType type, String text, SourceSpan place) {
    setValue(new Value(type, new Text(text, place.range()), "", place, false));
  }

  /** Only an edited grammar lets a value follow another. */
  private void setValue(Value next) {
    if (value != null) {
      finish();
    }
    value = next;
  }

  private void makeKey() {
    Value asKey = value;
    if (asKey != null) {
      value = null;
      boolean keepsSource = asKey.type == ItemType.COLLECTION || asKey.type == ItemType.NIL;
      setKey(
          keepsSource
              ? RawTextDecoder.SINGLE_LINE.decode(asKey.place)
              : asKey.content.text() + asKey.unit,
          asKey.place);
      if (asKey.type != ItemType.STRING) {
        item.setAttribute("key-type", asKey.type.id(), asKey.place);
      }
      putDecorator("key-decorator");
    }
  }

  private void setKey(String text, SourceSpan place) {
    key = text;
    item.setAttribute("key", text, place);
  }

  private void putDecorator(String attribute) {
    if (decorator != null) {
      item.setAttribute(attribute, TokenText.name(decorator), decorator);
      decorator = null;
    }
  }
}
