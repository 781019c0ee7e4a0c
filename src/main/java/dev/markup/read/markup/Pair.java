package dev.markup.read.markup;

import dev.markup.grammar.Spelling;
import dev.markup.grammar.TokenMatcher;
import dev.markup.grammar.TokenMatcher.Match;
import dev.markup.report.Messages;

/**
 * What closes one opener: the spelling of its X_CLOSE or, if that has none, its own mark.
 *
 * @param mark the opener as it was typed, without its name, its attributes and trailing spaces
 */
record Pair(Spellings spellings, int closerType, TokenMatcher closer, String mark) {
  /** A closer at the end of a line is looked for this far back. */
  private static final int MAX_CLOSER_LENGTH = 64;

  /** Returns the length of the closer at an offset, or 0. */
  int closerLength(Cursor cursor, int ahead) {
    if (closer.isEmpty()) {
      return cursor.sees(mark, ahead) ? mark.length() : 0;
    }
    Match match = spellings.match(closer, cursor, ahead);
    return match == null ? 0 : match.length();
  }

  /**
   * Returns whether the rest of a line is the closer alone. A mark may be longer, as a fence's is.
   */
  boolean isClosingLine(Cursor cursor) {
    int length = cursor.reachesLineEnd() ? closerLength(cursor, 0) : 0;
    return length > 0
        && cursor.remaining()
            == (closer.isEmpty()
                ? cursor.afterRun(mark.charAt(mark.length() - 1), length)
                : length);
  }

  /** Returns the length of the longest closer that ends a line and starts at or after an offset. */
  int lengthAtEnd(Cursor cursor, int from) {
    int longest = closer.isEmpty() ? mark.length() : MAX_CLOSER_LENGTH;
    for (int ahead = Math.max(from, cursor.remaining() - longest);
        ahead < cursor.remaining();
        ahead++) {
      if (closerLength(cursor, ahead) == cursor.remaining() - ahead && !cursor.isEscaped(ahead)) {
        return cursor.remaining() - ahead;
      }
    }
    return 0;
  }

  /** Returns how the closer is typed, for a message. */
  String closerText() {
    if (closer.isEmpty()) {
      return Messages.shortened(mark);
    }
    Spelling spelling = closer.candidates().get(0);
    return spelling.prefix().isBlank() ? spelling.name() : spelling.prefix().strip();
  }
}
