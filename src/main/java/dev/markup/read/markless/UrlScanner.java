package dev.markup.read.markless;

import org.jspecify.annotations.Nullable;

/** Finds the start and end of a URL, given its colon. */
final class UrlScanner {
  private static final String PUNCTUATION = "$-_.+!*'()&,/:;=?@%#";

  private UrlScanner() {}

  /** Returns the offset of the scheme before a colon, or of the colon if there is none. */
  static int start(Cursor cursor, int colon) {
    int start = colon;
    for (int at = colon - 1; at >= 0 && isInScheme(cursor.peek(at)); at--) {
      start = isLetter(cursor.peek(at)) ? at : start;
    }
    return start;
  }

  /** Returns the offset of the first non-URL character, or of the enclosing directive's closer. */
  static int end(Cursor cursor, int colon, @Nullable DelimiterPair enclosing) {
    int parentheses = 0;
    int at = colon + 1;
    for (; isInUrl(cursor.peek(at)); at++) {
      if (enclosing != null && parentheses <= 0 && closes(enclosing, cursor, at)) {
        break;
      }
      parentheses += nesting(cursor.peek(at));
    }
    return at;
  }

  /** Returns whether the URL at the cursor ends in punctuation that is probably the sentence's. */
  static boolean endsInPunctuation(Cursor cursor, int length) {
    int parentheses = 0;
    for (int at = 0; at < length; at++) {
      parentheses += nesting(cursor.peek(at));
    }
    return parentheses < 0 || Cursor.isPunctuation(cursor.peek(length - 1));
  }

  /** Returns whether the character after a URL was probably meant to be part of it. */
  static boolean looksTruncatedAt(int c) {
    return c == '~' || Cursor.isCased(c);
  }

  /** Most closers are also URL characters, and are read as such if the name or path continues. */
  private static boolean closes(DelimiterPair enclosing, Cursor cursor, int at) {
    int next = cursor.peek(at + enclosing.closer.length());
    boolean pathContinues =
        isAlphanumeric(next) || (next == '/' && enclosing == DelimiterPair.ITALIC);
    return cursor.sees(enclosing.closer, at)
        && (enclosing == DelimiterPair.COMPOUND || !pathContinues);
  }

  private static int nesting(int c) {
    return c == '(' ? 1 : c == ')' ? -1 : 0;
  }

  private static boolean isInScheme(int c) {
    return isAlphanumeric(c) || c == '+' || c == '-' || c == '.';
  }

  private static boolean isInUrl(int c) {
    return isAlphanumeric(c) || PUNCTUATION.indexOf(c) >= 0;
  }

  private static boolean isAlphanumeric(int c) {
    return isLetter(c) || (c >= '0' && c <= '9');
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
  }
}
