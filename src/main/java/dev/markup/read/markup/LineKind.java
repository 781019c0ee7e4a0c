package dev.markup.read.markup;

import dev.markup.grammar.Lookahead;
import dev.markup.grammar.ParserRules;
import dev.markup.grammar.Spelling;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.misc.IntervalSet;

/** What the rest of a line looks like. Whether it is read that way depends on its context. */
enum LineKind {
  /** {@code - text} */
  BULLET,
  /** {@code # text} */
  ORDINAL,
  /** {@code % term %} */
  TERM,
  /** {@code ** text}, or another token that a paragraph's text follows. */
  HEADING,
  /** {@code **text} */
  BARE_STARS,
  /** {@code ## name}, or another line that opens blocks. */
  SECTION_OPEN,
  /** {@code ## name text ##.}, or another line between a pair. */
  LINE_SECTION,
  /** {@code ##.}, or another closer. */
  SECTION_CLOSE,
  /** A line that opens verbatim lines. */
  FENCE,
  /** {@code $$ text $$}, or another token that raw text follows to the end of the line. */
  RAW_LINE,
  /** {@code | text |} */
  ROW,
  /** A token that indented blocks follow, outside a list. */
  MARKER,
  /** A token that is all of its line. */
  WHOLE_LINE,
  /** {@code §} */
  DIVIDER,
  /** {@code -*- settings} */
  MODE_LINE,
  /** The opener of a row or of a formula, in a line that does not end with its closer. */
  UNFINISHED,
  /** Anything else. */
  TEXT;

  /** Returns the kind of a token's lines. A built-in token has its own, however it is used. */
  static LineKind of(Spelling token, ParserRules rules) {
    return switch (token.type()) {
      case MarkupParser.BULLET -> BULLET;
      case MarkupParser.ORDINAL -> ORDINAL;
      case MarkupParser.TERM_OPEN -> TERM;
      case MarkupParser.TERM_CLOSE -> TEXT;
      case MarkupParser.HEADER -> HEADING;
      case MarkupParser.SECTION_OPEN -> SECTION_OPEN;
      case MarkupParser.LINE_SECTION_OPEN -> LINE_SECTION;
      case MarkupParser.FENCE_OPEN, MarkupParser.FORMULA_OPEN -> FENCE;
      case MarkupParser.LINE_FORMULA_OPEN -> RAW_LINE;
      case MarkupParser.ROW_OPEN -> ROW;
      case MarkupParser.DIVIDER -> DIVIDER;
      case MarkupParser.MODE_LINE -> MODE_LINE;
      default -> rules.nestingOf(token.type()) < 0 ? SECTION_CLOSE : byUse(token, rules);
    };
  }

  /** A new token's kind follows from what the parser grammar expects after it. */
  private static LineKind byUse(Spelling token, ParserRules rules) {
    IntervalSet next = rules.lookahead().followersOf(token.type());
    if (next.contains(MarkupParser.RAW_TEXT)) {
      return RAW_LINE;
    } else if (token.isOpener()) {
      boolean holdsBlocks =
          next.contains(MarkupParser.BLANK)
              || next.contains(MarkupParser.INDENT)
              || rules.lookahead().leadsTo(token.type(), MarkupParser.END);
      return next.contains(MarkupParser.VERBATIM_LINE)
          ? FENCE
          : holdsBlocks ? SECTION_OPEN : LINE_SECTION;
    } else if (next.contains(MarkupParser.TEXT) || next.contains(MarkupParser.END)) {
      return HEADING;
    }
    return next.contains(MarkupParser.INDENT) ? markerOf(token, rules) : WHOLE_LINE;
  }

  /** A marker that cannot start a block starts an item, of the kind that shares its rule. */
  private static LineKind markerOf(Spelling token, ParserRules rules) {
    Lookahead lookahead = rules.lookahead();
    if (lookahead.firstOf(rules.atn().ruleToStartState[0]).contains(token.type())) {
      return MARKER;
    }
    boolean isNumbered =
        IntStream.range(0, rules.names().size())
            .anyMatch(
                rule ->
                    lookahead.isNamedBy(rule, token.type())
                        && lookahead.isNamedBy(rule, MarkupParser.ORDINAL));
    return isNumbered ? ORDINAL : BULLET;
  }

  boolean isMarker() {
    return this == BULLET || this == ORDINAL;
  }

  boolean startsList() {
    return isMarker() || this == TERM;
  }
}
