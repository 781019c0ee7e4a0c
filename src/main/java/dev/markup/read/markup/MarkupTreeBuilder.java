package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.COLUMN;
import static dev.markup.read.markup.MarkupParser.DIVIDER;
import static dev.markup.read.markup.MarkupParser.ESCAPE;
import static dev.markup.read.markup.MarkupParser.HEADER;
import static dev.markup.read.markup.MarkupParser.HEAD_ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.LINE_BREAK;
import static dev.markup.read.markup.MarkupParser.MODE_LINE;
import static dev.markup.read.markup.MarkupParser.ORDINAL;
import static dev.markup.read.markup.MarkupParser.RAW_TEXT;
import static dev.markup.read.markup.MarkupParser.ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.TABLE_OPEN;
import static dev.markup.read.markup.MarkupParser.TEXT;
import static dev.markup.read.markup.MarkupParser.URL;
import static dev.markup.read.markup.MarkupParser.VERBATIM_LINE;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.read.OpenElement;
import dev.markup.read.SourceToken;
import dev.markup.read.TableRows;
import dev.markup.read.TreeBuilder;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Node;
import java.net.URL;
import java.util.List;

/** Says what the tokens of MarkupTokens.g4 mean. */
final class MarkupTreeBuilder extends TreeBuilder {
  private static final int MAX_LEVEL_DIGITS = 4;

  private final TableRows rows = new TableRows();

  private final TokenContents contents;

  MarkupTreeBuilder(CompiledGrammar grammar) {
    contents = TokenContents.of(grammar);
  }

  @Override
  protected void addToken(SourceToken token, OpenElement element) {
    SourceSpan place = token.sourceSpan();
    switch (token.getType()) {
      case TEXT, RAW_TEXT, DIVIDER -> element.addText(TokenText.joinLines(place), place);
      case ESCAPE ->
          element.addText(TokenText.joinLines(place.without(place.length() > 1 ? 1 : 0, 0)), place);
      case VERBATIM_LINE ->
          addLine(" ".repeat(token.padding()).concat(TokenText.joinLines(place)), token, element);
      case URL -> addUrl(place, element);
      case MODE_LINE -> {}
      default -> {
        addParts(token, element);
        addMeaning(token, element);
      }
    }
  }

  private void addMeaning(SourceToken token, OpenElement element) {
    SourceSpan place = token.sourceSpan();
    switch (token.getType()) {
      case LINE_BREAK -> element.addText("\n", place);
      case HEADER -> element.setLevel(levelOf(place.text().strip()), place);
      case ORDINAL -> number(element, place);
      case ROW_OPEN, HEAD_ROW_OPEN -> rows.noteRow(element);
      case COLUMN -> element.hold(token);
      default -> {}
    }
  }

  private static int levelOf(String marker) {
    String digits = digitsOf(marker);
    return digits.isEmpty() || digits.length() > MAX_LEVEL_DIGITS
        ? marker.length()
        : Integer.parseInt(digits);
  }

  /** An item keeps the number that it is typed with, unless its place implies that. */
  private static void number(OpenElement item, SourceSpan marker) {
    String digits = digitsOf(marker.text());
    if (!digits.isEmpty() && !digits.equals(Integer.toString(item.parent().partCount() + 1))) {
      item.setAttribute("value", digits, marker);
    }
  }

  private static String digitsOf(String marker) {
    return marker.chars().anyMatch(Character::isDigit) ? marker.replaceAll("[^0-9]", "") : "";
  }

  private void addParts(SourceToken token, OpenElement element) {
    SourceSpan place = token.sourceSpan();
    if (token.hasValue()) {
      TokenParts parts = token.value(TokenParts.class);
      String name = parts.name();
      if (name != null) {
        element.setName(name, place);
      }
      element.setAttributes(parts.attributes(), place);
    }
    if (contents.isText(token.getType())) {
      element.addText(TokenText.joinLines(place), place);
    }
  }

  private void addUrl(SourceSpan token, OpenElement element) {
    boolean isClosed =
        token.length() > 1 && !Character.isLetterOrDigit(token.last().charAt(token.end() - 1));
    SourceSpan url = token.without(contents.urlBracket(), isClosed ? contents.urlBracket() : 0);
    element.addText(TokenText.joinLines(url), url);
  }

  /** The blank lines of indented verbatim text are restored from the line numbers. */
  @Override
  protected String lineEnds(SourceToken above, SourceToken below) {
    return "\n"
        .repeat((int) (below.sourceSpan().last().number() - above.sourceSpan().last().number()));
  }

  @Override
  protected List<Node> finish(OpenElement element) {
    if (element.firstType() == TABLE_OPEN || element.holdsTokens()) {
      rows.fit(element, element.takeAll(COLUMN).stream().map(SourceToken::getText).toList());
    }
    return element.build();
  }
}
