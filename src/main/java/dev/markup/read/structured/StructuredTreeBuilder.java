package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.AMOUNT;
import static dev.markup.read.structured.StructuredParser.BANG;
import static dev.markup.read.structured.StructuredParser.BLOCK_COMMAND;
import static dev.markup.read.structured.StructuredParser.BOOLEAN;
import static dev.markup.read.structured.StructuredParser.BRACE_OPEN;
import static dev.markup.read.structured.StructuredParser.BRACKET_OPEN;
import static dev.markup.read.structured.StructuredParser.COLON;
import static dev.markup.read.structured.StructuredParser.COMMAND;
import static dev.markup.read.structured.StructuredParser.DECORATOR;
import static dev.markup.read.structured.StructuredParser.END;
import static dev.markup.read.structured.StructuredParser.ESCAPE;
import static dev.markup.read.structured.StructuredParser.KEY;
import static dev.markup.read.structured.StructuredParser.LIFT;
import static dev.markup.read.structured.StructuredParser.MALFORMED;
import static dev.markup.read.structured.StructuredParser.NIL;
import static dev.markup.read.structured.StructuredParser.NUMBER;
import static dev.markup.read.structured.StructuredParser.RAW_OPEN;
import static dev.markup.read.structured.StructuredParser.RAW_TEXT;
import static dev.markup.read.structured.StructuredParser.SPACE;
import static dev.markup.read.structured.StructuredParser.STRING;
import static dev.markup.read.structured.StructuredParser.TEXT;
import static dev.markup.read.structured.StructuredParser.TIMESTAMP;
import static dev.markup.read.structured.StructuredParser.TRIPLE_OPEN;
import static dev.markup.read.structured.StructuredParser.UNIT;

import dev.markup.read.Names;
import dev.markup.read.OpenElement;
import dev.markup.read.SourceToken;
import dev.markup.read.TreeBuilder;
import dev.markup.source.SourceSpan;
import dev.markup.text.NormalForm;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Says what the tokens of StructuredParser.g4 mean, and drops the elements that say nothing. */
final class StructuredTreeBuilder extends TreeBuilder {
  private final StructuredDiagnostics diagnostics;

  /** The tags that the grammar gives to text arguments. */
  private final Set<String> argumentTags = new HashSet<>();

  private @Nullable Node lastParagraph;

  /** The keys that the collections of a command, or one nested collection, have used. */
  private record Keys(Set<String> used) {}

  StructuredTreeBuilder(StructuredDiagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  @Override
  protected void addToken(SourceToken token, OpenElement element) {
    SourceSpan place = token.sourceSpan();
    switch (token.getType()) {
      case TEXT -> element.addText(TokenText.words(place), place);
      case SPACE -> element.addText(" ", place);
      case ESCAPE -> element.addText(place.without(1, 0).text(), place);
      case RAW_TEXT -> element.addText(token.value(RawTextDecoder.class).decode(place), place);
      case COMMAND, BLOCK_COMMAND ->
          element.setName(
              NormalForm.of(Names.at(place.first(), place.start() + 1, place.end())), place);
      case KEY, DECORATOR, BOOLEAN, NIL, STRING, NUMBER, AMOUNT, UNIT, TIMESTAMP, MALFORMED ->
          itemOf(element).add(token);
      case COLON -> {
        if (element.attached(ItemBuilder.class) != null) {
          itemOf(element).add(token);
        }
      }
      default -> {}
    }
  }

  @Override
  protected List<Node> finish(OpenElement element) {
    ItemBuilder item = element.attached(ItemBuilder.class);
    if (item != null) {
      item.finish().ifPresent(key -> checkUnique(key, element));
      return element.build();
    }
    return switch (element.tag().isEmpty() ? Token.INVALID_TYPE : element.firstType()) {
      case TEXT, SPACE, ESCAPE, END -> paragraph(element);
      case COMMAND, BLOCK_COMMAND -> command(element);
      case LIFT -> element.hasAttributes() ? element.build() : namelessCommand(element);
      case BRACE_OPEN, TRIPLE_OPEN, RAW_OPEN, COLON, BANG -> argument(element);
      case BRACKET_OPEN -> collection(element);
      default -> element.build();
    };
  }

  private List<Node> paragraph(OpenElement paragraph) {
    List<Node> content = paragraph.children();
    if (content.isEmpty()) {
      return paragraph.build();
    } else if (paragraph.partCount() == 1
        && !paragraph.hasAttributes()
        && content.get(0) instanceof Element) {
      return List.copyOf(content);
    }
    // Its own range is too long: the END before a block command extends to that command.
    List<Node> built =
        paragraph.build(content.get(0).range().through(content.get(content.size() - 1).range()));
    lastParagraph = built.get(0);
    return built;
  }

  @SuppressWarnings("ReferenceEquality")
  private List<Node> argument(OpenElement argument) {
    argumentTags.add(argument.tag());
    List<Node> content = argument.children();
    if (content.size() == 1 && content.get(0) == lastParagraph) {
      content.addAll(((Element) content.remove(0)).children());
    }
    return argument.build();
  }

  private List<Node> command(OpenElement command) {
    List<Node> content = command.children();
    int only = -1;
    for (int i = 0; i < content.size(); i++) {
      if (isTextArgument(content.get(i))) {
        if (only >= 0) {
          return command.build();
        }
        only = i;
      }
    }
    if (only >= 0) {
      content.addAll(only, ((Element) content.remove(only)).children());
    }
    return command.build();
  }

  private List<Node> namelessCommand(OpenElement command) {
    List<Node> lifted = new ArrayList<>(command.children());
    lifted.replaceAll(
        part -> isTextArgument(part) ? ((Element) part).withTag(command.tag()) : part);
    if (!lifted.isEmpty() && lifted.get(0) instanceof Element first) {
      lifted.set(
          0,
          new Element(
              first.tag(),
              first.attributes(),
              first.children(),
              command.range().through(first.range())));
    }
    return lifted;
  }

  /** A collection that is no argument is the value or the key of an item. */
  private List<Node> collection(OpenElement collection) {
    if (isCommand(collection.parent())) {
      return collection.build();
    }
    itemOf(collection.parent()).addCollection(collection.build().get(0), collection.sourceSpan());
    return List.of();
  }

  private void checkUnique(String key, OpenElement item) {
    OpenElement collection = item.parent();
    OpenElement owner = isCommand(collection.parent()) ? collection.parent() : collection;
    if (owner.attached(Object.class) == null) {
      owner.attach(new Keys(new HashSet<>()));
    }
    Keys keys = owner.attached(Keys.class);
    if (keys != null && !keys.used.add(key)) {
      diagnostics.duplicateKey(item.sourceSpan(), key);
    }
  }

  private ItemBuilder itemOf(OpenElement element) {
    ItemBuilder item = element.attached(ItemBuilder.class);
    if (item == null) {
      item = new ItemBuilder(element, diagnostics);
      element.attach(item);
    }
    return item;
  }

  private boolean isTextArgument(Node node) {
    return node instanceof Element element
        && argumentTags.contains(element.tag())
        && element.attributes().isEmpty();
  }

  private static boolean isCommand(OpenElement element) {
    return element.firstType() == COMMAND
        || element.firstType() == BLOCK_COMMAND
        || element.firstType() == LIFT;
  }
}
