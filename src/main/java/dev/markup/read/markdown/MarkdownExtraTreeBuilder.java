package dev.markup.read.markdown;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ABBREVIATION;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ATTRIBUTES;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.AUTOMATIC_LINK;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.CODE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.COLUMN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.EMAIL;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ENTITY;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ESCAPE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.FENCE_OPEN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HEADER;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HEADER_UNDERLINE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HTML;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.HTML_TAG;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.IMAGE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.LANGUAGE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.NOTE_DEFINITION;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.NOTE_REFERENCE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ORDINAL;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.REFERENCE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ROW;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TARGET_OPEN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TEXT;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.TITLE;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.VERBATIM_LINE;

import dev.markup.read.OpenElement;
import dev.markup.read.SourceToken;
import dev.markup.read.TableRows;
import dev.markup.read.TreeBuilder;
import dev.markup.read.markdown.inline.Definitions;
import dev.markup.read.markdown.syntax.AttributeBlock;
import dev.markup.read.markdown.syntax.LinkTarget;
import dev.markup.read.markdown.syntax.MarkdownText;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Says what the tokens of MarkdownExtraParser.g4 mean. */
final class MarkdownExtraTreeBuilder extends TreeBuilder {
  private final TableRows rows = new TableRows();

  @Override
  protected void addToken(SourceToken token, OpenElement element) {
    SourceSpan place = token.sourceSpan();
    switch (token.getType()) {
      case TEXT -> element.addText(MarkdownText.oneLine(textOf(token)), place);
      case ESCAPE, ENTITY, HTML -> element.addText(textOf(token), place);
      case CODE -> element.addText(MarkdownText.oneLine(textOf(token)).trim(), place);
      case VERBATIM_LINE -> addLine(textOf(token), token, element);
      case NOTE_DEFINITION, NOTE_REFERENCE -> element.setAttribute("name", textOf(token), place);
      case HEADER -> element.setLevel(textOf(token).length(), place);
      case HEADER_UNDERLINE -> element.setLevel(textOf(token).startsWith("=") ? 1 : 2, place);
      case ORDINAL -> startNumbering(token, element.parent());
      case ROW -> rows.noteRow(element);
      case ATTRIBUTES, LANGUAGE, COLUMN, IMAGE, REFERENCE, TARGET_OPEN, TITLE ->
          element.hold(token);
      default -> addLeaf(token, element);
    }
  }

  /** Adds a token that gives its element both attributes and text. */
  private static void addLeaf(SourceToken token, OpenElement element) {
    switch (token.getType()) {
      case HTML_TAG -> fill(element, Map.of("format", "html"), textOf(token), token);
      case EMAIL -> fill(element, Map.of("href", "mailto:" + textOf(token)), textOf(token), token);
      case AUTOMATIC_LINK -> {
        String url = MarkdownText.decode(textOf(token));
        fill(element, Map.of("href", url), url, token);
      }
      case ABBREVIATION ->
          fill(element, definitionOf(token).attributes(), definitionOf(token).name(), token);
      default -> {}
    }
  }

  @Override
  protected void addRejected(SourceToken token, OpenElement element) {
    if (token.getType() == REFERENCE || token.getType() == ABBREVIATION) {
      element.addApart(
          String.join(" ", definitionOf(token).attributes().values()), token.sourceSpan());
    }
  }

  @Override
  protected List<Node> finish(OpenElement element) {
    if (element.firstType() == VERBATIM_LINE || element.firstType() == FENCE_OPEN) {
      widenText(element);
    }
    if (element.holdsTokens()) {
      element.setAttributes(attributesOf(element), element.sourceSpan());
      List<SourceToken> columns = element.takeAll(COLUMN);
      if (!columns.isEmpty()) {
        rows.fit(element, columns.stream().map(MarkdownExtraTreeBuilder::textOf).toList());
      }
    }
    return element.build();
  }

  private static Map<String, String> attributesOf(OpenElement element) {
    String block = textOf(element.take(ATTRIBUTES));
    SourceToken url = element.take(TARGET_OPEN);
    SourceToken reference = url == null && block.isEmpty() ? element.take(REFERENCE) : null;
    SourceToken image = element.take(IMAGE);
    Map<String, String> attributes =
        url != null
            ? new LinkTarget(textOf(url), textOf(element.take(TITLE)), block).asAttributes()
            : reference != null ? definitionOf(reference).attributes() : AttributeBlock.read(block);
    if (element.firstType() == FENCE_OPEN) {
      return withLanguage(textOf(element.take(LANGUAGE)), attributes);
    }
    return image == null ? attributes : ofImage(image, attributes);
  }

  /** With no word after the fence, the first class names the language. */
  private static Map<String, String> withLanguage(String afterFence, Map<String, String> written) {
    Map<String, String> attributes = new LinkedHashMap<>(written);
    String given = afterFence.replaceFirst("^\\.", "");
    String words = given.isEmpty() ? attributes.remove("class") : given;
    if (words != null) {
      String[] firstAndRest = words.split(" +", 2);
      attributes.put("language", firstAndRest[0]);
      if (firstAndRest.length > 1) {
        attributes.put(given.isEmpty() ? "class" : "options", firstAndRest[1]);
      }
    }
    return attributes;
  }

  private static Map<String, String> ofImage(SourceToken image, Map<String, String> ofTarget) {
    Map<String, String> attributes = new LinkedHashMap<>();
    ofTarget.forEach(
        (name, value) -> attributes.putIfAbsent(name.equals("href") ? "src" : name, value));
    attributes.put("alt", MarkdownText.decode(textOf(image)));
    return attributes;
  }

  /** Only the first number of a list counts. */
  private static void startNumbering(SourceToken ordinal, OpenElement list) {
    int number = list.children().isEmpty() ? Integer.parseInt(textOf(ordinal).replace(".", "")) : 0;
    if (number > 1) {
      list.setAttribute("start", Integer.toString(number), ordinal.sourceSpan());
    }
  }

  /** The text of a code block has the range of the whole block. */
  private static void widenText(OpenElement code) {
    Range range = code.range();
    code.children().replaceAll(line -> line instanceof Text ? new Text(line.text(), range) : line);
  }

  private static void fill(
      OpenElement element, Map<String, String> attributes, String text, SourceToken token) {
    element.setAttributes(attributes, token.sourceSpan());
    element.addText(text, token.sourceSpan());
  }

  /** Returns a token's text without delimiters, prefixes and tabs, or "" for a missing token. */
  private static String textOf(@Nullable SourceToken token) {
    return token == null ? "" : token.value(String.class);
  }

  private static Definitions.Resolved definitionOf(SourceToken use) {
    return use.value(Definitions.Resolved.class);
  }
}
