package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.BULLET;
import static dev.markup.read.markup.MarkupParser.DIVIDER;
import static dev.markup.read.markup.MarkupParser.HEADER;
import static dev.markup.read.markup.MarkupParser.LINE_FORMULA_OPEN;
import static dev.markup.read.markup.MarkupParser.MODE_LINE;
import static dev.markup.read.markup.MarkupParser.ORDINAL;
import static dev.markup.read.markup.MarkupParser.ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.SECTION_CLOSE;
import static dev.markup.read.markup.MarkupParser.SECTION_OPEN;

import dev.markup.grammar.Spelling;
import dev.markup.grammar.TokenMatcher.Match;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the rest of a line starts with.
 *
 * @param length the length of its first token; punctuation is without its trailing spaces
 * @param closerLength the length of the closer that ends the line, or 0
 */
record LineStart(
    LineKind kind, @Nullable Spelling token, int length, @Nullable Pair opened, int closerLength) {
  static final LineStart TEXT = new LineStart(LineKind.TEXT, null, 0, null, 0);

  static LineStart at(Cursor cursor, Dialect dialect) {
    return at(cursor, dialect.spellings());
  }

  static LineStart at(Cursor cursor, Spellings spellings) {
    Match match = spellings.match(spellings.lineStart, cursor, 0);
    if (match == null) {
      boolean isBare =
          cursor.peek(0) == '*'
              && spellings.matcherOf(HEADER).canStartWith('*')
              && spellings.match(spellings.inline, cursor, 0) == null;
      return isBare
          ? new LineStart(LineKind.BARE_STARS, null, cursor.afterRun('*', 0), null, 0)
          : TEXT;
    }
    Spelling token = match.spelling();
    LineKind kind = spellings.kindOf(token);
    int length =
        token.isPunctuation() ? Math.max(1, cursor.trimmed(match.length())) : match.length();
    boolean isWhole = cursor.reachesLineEnd() && match.length() == cursor.remaining();
    return switch (kind) {
      case BULLET, ORDINAL, HEADING, MARKER, MODE_LINE ->
          new LineStart(kind, token, length, null, 0);
      case SECTION_CLOSE, WHOLE_LINE, DIVIDER ->
          isWhole ? new LineStart(kind, token, length, null, 0) : TEXT;
      case SECTION_OPEN, FENCE ->
          isWhole ? new LineStart(kind, token, length, spellings.pairOf(match, cursor), 0) : TEXT;
      case TERM, LINE_SECTION, ROW, RAW_LINE ->
          cursor.reachesLineEnd() ? oneLine(kind, match, length, cursor, spellings) : TEXT;
      case BARE_STARS, UNFINISHED, TEXT -> TEXT;
    };
  }

  /** If a space must follow the opener, one must also come before the closer. */
  private static LineStart oneLine(
      LineKind kind, Match opener, int length, Cursor cursor, Spellings spellings) {
    Spelling token = opener.spelling();
    if (kind == LineKind.RAW_LINE && !token.isOpener()) {
      return new LineStart(kind, token, length, null, 0);
    }
    Pair pair = spellings.pairOf(opener, cursor);
    int closerLength = pair.lengthAtEnd(cursor, opener.length());
    int closerStart = cursor.remaining() - closerLength;
    boolean isClosed =
        closerLength > 0
            && (!Syntax.isSpace(cursor.peek(opener.length() - 1))
                || Syntax.isSpace(cursor.peek(closerStart - 1)))
            && (kind != LineKind.TERM || cursor.afterSpaces(length) < closerStart);
    if (isClosed) {
      return new LineStart(kind, token, length, pair, closerLength);
    }
    boolean isReported = token.type() == ROW_OPEN || token.type() == LINE_FORMULA_OPEN;
    return isReported ? new LineStart(LineKind.UNFINISHED, token, length, null, 0) : TEXT;
  }

  /** Returns the spelling of the first token. Text has none. */
  Spelling spelling() {
    return Objects.requireNonNull(token);
  }

  /** Returns what closes the first token, which must be an opener. */
  Pair pair() {
    return Objects.requireNonNull(opened);
  }
}
