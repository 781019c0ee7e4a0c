package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.FORMULA_OPEN;
import static dev.markup.read.markup.MarkupParser.SECTION_OPEN;
import static dev.markup.read.markup.MarkupParser.SPAN_OPEN;

import dev.markup.diagnostic.Code;
import dev.markup.grammar.TokenMatcher.Match;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Says once how to switch to edition 2, if a document in edition 1 plainly means it. */
final class EditionHint {
  private final LexerContext context;
  private @Nullable Spellings edition2;
  private boolean isGiven;

  EditionHint(LexerContext context) {
    this.context = context;
  }

  /** Checks a line that is only text in edition 1. */
  void checkLine(Cursor cursor) {
    // Every such line starts with a symbol, so prose need not wait for a second set of spellings.
    if (isWanted() && !Character.isLetter(cursor.peek(0)) && cursor.peek(0) != '\\') {
      LineStart start = LineStart.at(cursor, edition2());
      String construct =
          switch (start.kind()) {
            case FENCE -> start.spelling().type() == FORMULA_OPEN ? "a formula" : "a fenced block";
            case SECTION_OPEN, LINE_SECTION -> "a section with attributes";
            case ROW -> isAboveColumns(cursor) ? "a table" : null;
            default -> null;
          };
      if (construct != null) {
        give(construct, cursor.look(start.length()));
      }
    }
  }

  /** Checks a backslash that opens no tag in edition 1. */
  void checkTag(Cursor cursor) {
    Match match = isWanted() ? edition2().match(edition2().inline, cursor, 0) : null;
    if (match != null && match.spelling().type() == SPAN_OPEN) {
      give("a tag with attributes", cursor.look(match.length()));
    }
  }

  private boolean isAboveColumns(Cursor row) {
    Line next = context.source().lineAfter(row.line());
    return next != null && !TableScanner.columnsOf(new Cursor(next), edition2()).isEmpty();
  }

  private boolean isWanted() {
    return !isGiven && context.dialect().edition() == 1;
  }

  private Spellings edition2() {
    if (edition2 == null) {
      edition2 = context.dialect().spellingsOf(2);
    }
    return edition2;
  }

  private void give(String construct, SourceSpan place) {
    isGiven = true;
    context
        .diagnostics()
        .report(
            Code.NEEDS_EDITION_2,
            place,
            "this looks like " + construct + ", which edition 1 reads as text",
            "use --edition 2, edition = 2 in markup.toml, or a first line -*- edition: 2; -*-");
  }
}
