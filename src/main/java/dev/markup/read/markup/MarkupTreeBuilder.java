package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.COLUMN;
import static dev.markup.read.markup.MarkupParser.DIVIDER;
import static dev.markup.read.markup.MarkupParser.ESCAPE;
import static dev.markup.read.markup.MarkupParser.HEADER;
import static dev.markup.read.markup.MarkupParser.HEAD_ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.LINE_BREAK;
import static dev.markup.read.markup.MarkupParser.LINK_DEFINITION_OPEN;
import static dev.markup.read.markup.MarkupParser.LINK_OPEN;
import static dev.markup.read.markup.MarkupParser.MODE_LINE;
import static dev.markup.read.markup.MarkupParser.ORDINAL;
import static dev.markup.read.markup.MarkupParser.RAW_TEXT;
import static dev.markup.read.markup.MarkupParser.ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.SPAN_OPEN;
import static dev.markup.read.markup.MarkupParser.SUBDOCUMENT_OPEN;
import static dev.markup.read.markup.MarkupParser.TABLE_OPEN;
import static dev.markup.read.markup.MarkupParser.TEXT;
import static dev.markup.read.markup.MarkupParser.URL;
import static dev.markup.read.markup.MarkupParser.VERBATIM_LINE;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.Spelling;
import dev.markup.read.OpenElement;
import dev.markup.read.SourceToken;
import dev.markup.read.TableRows;
import dev.markup.read.TreeBuilder;
import dev.markup.source.SourceSpan;
import dev.markup.tree.Node;
import java.net.URL;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Says what the tokens of MarkupTokens.g4 mean. */
final class MarkupTreeBuilder extends TreeBuilder {
  private static final int MAX_LEVEL_DIGITS = 4;

  private final TableRows rows = new TableRows();

  /** The tokens whose spellings can hold words. */
  private final BitSet typesWithText = new BitSet();

  /** The length of the bracket at each end of a URL. */
  private int urlBracket;

  MarkupTreeBuilder(CompiledGrammar grammar) {
    List<Spelling> spellings = Objects.requireNonNull(grammar.tokens()).spellings();
    for (Spelling spelling : spellings) {
      // A closer with no rule of its own is spelled as its opener.
      if (spelling.isOpener()
          && (!spelling.isPunctuation() || (spelling.hasParts() && spelling.prefix().isEmpty()))) {
        typesWithText.set(spelling.closerType());
      }
    }
    for (Spelling spelling : spellings) {
      boolean isOnlyText =
          spelling.mode().equals("INLINE")
              && !Spellings.isBuiltIn(spelling)
              && !spelling.isOpener()
              && grammar.rules().startsNoElement(spelling.type());
      typesWithText.set(spelling.type(), isOnlyText || !spelling.isPunctuation());
      urlBracket = spelling.type() == URL && spelling.prefix().equals("<") ? 1 : urlBracket;
    }
    typesWithText.set(SUBDOCUMENT_OPEN, typesWithText.get(SPAN_OPEN));
    typesWithText.set(HEAD_ROW_OPEN, typesWithText.get(ROW_OPEN));
    typesWithText.set(LINK_DEFINITION_OPEN, typesWithText.get(LINK_OPEN));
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
    if (typesWithText.get(token.getType())) {
      element.addText(TokenText.joinLines(place), place);
    }
  }

  private void addUrl(SourceSpan token, OpenElement element) {
    boolean isClosed =
        token.length() > 1 && !Character.isLetterOrDigit(token.last().charAt(token.end() - 1));
    SourceSpan url = token.without(urlBracket, isClosed ? urlBracket : 0);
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
