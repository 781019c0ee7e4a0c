package dev.markup.read.markless;

import org.jspecify.annotations.Nullable;

/** Finds the two ends of a URL from its colon. */
final class Urls {
  private static final String PUNCTUATION = "$-_.+!*'()&,/:;=?@%#";

  private Urls() {}

  /**
   * Returns how far ahead the scheme starts that ends at a colon, or the colon if there is none.
   */
  static int start(Cursor cursor, int colon) {
    int start = colon;
    for (int at = colon - 1; at >= 0 && isInScheme(cursor.peek(at)); at--) {
      start = isLetter(cursor.peek(at)) ? at : start;
    }
    return start;
  }

  /**
   * Returns how far ahead the characters of a URL end, or the closer of the directive around it
   * stands.
   */
  static int end(Cursor cursor, int colon, @Nullable Pair holder) {
    int parentheses = 0;
    int at = colon + 1;
    for (; isInUrl(cursor.peek(at)); at++) {
      if (holder != null && parentheses <= 0 && closes(holder, cursor, at)) {
        break;
      }
      parentheses += nesting(cursor.peek(at));
    }
    return at;
  }

  /** Returns whether the URL at the cursor ends in what was probably meant for the sentence. */
  static boolean endsInPunctuation(Cursor cursor, int length) {
    int parentheses = 0;
    for (int at = 0; at < length; at++) {
      parentheses += nesting(cursor.peek(at));
    }
    return parentheses < 0 || Cursor.isPunctuation(cursor.peek(length - 1));
  }

  /** Returns whether the character after a URL was probably meant to be part of it. */
  static boolean seemsCutAt(int c) {
    return c == '~' || Cursor.isCased(c);
  }

  /**
   * Most closers are URL characters too. They count as such if more of a name or a path follows.
   */
  private static boolean closes(Pair holder, Cursor cursor, int at) {
    int next = cursor.peek(at + holder.closer.length());
    boolean pathGoesOn = isAlphanumeric(next) || (next == '/' && holder == Pair.ITALIC);
    return cursor.sees(holder.closer, at) && (holder == Pair.COMPOUND || !pathGoesOn);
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
