package dev.markup.read.structured;

import static dev.markup.read.TreeParts.holding;
import static dev.markup.read.TreeParts.range;
import static dev.markup.read.TreeParts.sourceSpan;

import dev.markup.data.ItemType;
import dev.markup.read.structured.StructuredParser.BooleanValueContext;
import dev.markup.read.structured.StructuredParser.CollectionContext;
import dev.markup.read.structured.StructuredParser.CollectionValueContext;
import dev.markup.read.structured.StructuredParser.DecoratedContext;
import dev.markup.read.structured.StructuredParser.ItemContext;
import dev.markup.read.structured.StructuredParser.MalformedValueContext;
import dev.markup.read.structured.StructuredParser.MeasurementValueContext;
import dev.markup.read.structured.StructuredParser.NamedItemContext;
import dev.markup.read.structured.StructuredParser.NilValueContext;
import dev.markup.read.structured.StructuredParser.NumberValueContext;
import dev.markup.read.structured.StructuredParser.StringValueContext;
import dev.markup.read.structured.StructuredParser.TimestampValueContext;
import dev.markup.read.structured.StructuredParser.ValueContext;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Builds collections. It is a separate visitor because values become attributes as well as nodes.
 */
final class CollectionBuilder extends StructuredParserBaseVisitor<CollectionBuilder.Value> {
  private final StructuredDiagnostics diagnostics;

  /** A value: its text or its nested collection, and any unit. */
  record Value(ItemType type, Node content, String unit) {}

  CollectionBuilder(StructuredDiagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** {@code keys} holds the keys that the same command has already used, and is added to. */
  Element build(CollectionContext collection, Set<String> keys) {
    List<Node> items = new ArrayList<>();
    for (ItemContext rule : collection.item()) {
      Element item = item(rule);
      item.attribute("key")
          .filter(key -> !keys.add(key))
          .ifPresent(key -> diagnostics.duplicateKey(sourceSpan(rule), key));
      items.add(item);
    }
    return holding("collection", items, range(collection));
  }

  @Override
  public Value visitBooleanValue(BooleanValueContext value) {
    return scalar(ItemType.BOOLEAN, value.getText(), value);
  }

  @Override
  public Value visitNilValue(NilValueContext value) {
    return scalar(ItemType.NIL, "", value);
  }

  @Override
  public Value visitStringValue(StringValueContext value) {
    return scalar(ItemType.STRING, TokenText.string(sourceSpan(value), diagnostics), value);
  }

  @Override
  public Value visitNumberValue(NumberValueContext value) {
    return scalar(ItemType.NUMBER, value.getText(), value);
  }

  @Override
  public Value visitMeasurementValue(MeasurementValueContext value) {
    SourceSpan amount = sourceSpan(value.AMOUNT());
    return new Value(
        ItemType.MEASUREMENT, new Text(amount.text(), amount.range()), value.UNIT().getText());
  }

  @Override
  public Value visitTimestampValue(TimestampValueContext value) {
    return scalar(ItemType.TIMESTAMP, TimestampSyntax.dateFirst(value.getText()), value);
  }

  @Override
  public Value visitCollectionValue(CollectionValueContext value) {
    return new Value(ItemType.COLLECTION, build(value.collection(), new HashSet<>()), "");
  }

  @Override
  public Value visitMalformedValue(MalformedValueContext value) {
    return scalar(ItemType.STRING, value.getText(), value);
  }

  private Element item(ItemContext item) {
    Map<String, String> attributes = new LinkedHashMap<>();
    List<DecoratedContext> parts = item.getRuleContexts(DecoratedContext.class);
    if (item instanceof NamedItemContext named) {
      attributes.put("key", TokenText.key(sourceSpan(named.KEY()), diagnostics));
    } else if (parts.size() > 1) {
      putKey(parts.get(0), attributes);
    }
    DecoratedContext last = parts.get(parts.size() - 1);
    Value value = visit(last.value());
    decoratorOf(last).ifPresent(name -> attributes.put("decorator", name));
    if (value.type == ItemType.MEASUREMENT) {
      attributes.put("unit", value.unit);
    }
    attributes.put("type", value.type.id());
    if (last.value() instanceof MalformedValueContext) {
      attributes.put("malformed", "true");
    }
    return new Element("item", attributes, List.of(value.content), range(item));
  }

  private void putKey(DecoratedContext key, Map<String, String> attributes) {
    Value value = visit(key.value());
    boolean keepsSource = value.type == ItemType.COLLECTION || value.type == ItemType.NIL;
    attributes.put(
        "key",
        keepsSource
            ? RawTextDecoder.SINGLE_LINE.decode(sourceSpan(key.value()))
            : value.content.text() + value.unit);
    if (value.type != ItemType.STRING) {
      attributes.put("key-type", value.type.id());
    }
    decoratorOf(key).ifPresent(name -> attributes.put("key-decorator", name));
  }

  private static Optional<String> decoratorOf(DecoratedContext value) {
    return Optional.ofNullable(value.DECORATOR()).map(leaf -> TokenText.name(sourceSpan(leaf)));
  }

  private static Value scalar(ItemType type, String text, ValueContext rule) {
    return new Value(type, new Text(text, range(rule)), "");
  }
}
