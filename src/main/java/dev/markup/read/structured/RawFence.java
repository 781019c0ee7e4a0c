package dev.markup.read.structured;

import dev.markup.read.LineCursor;
import org.jspecify.annotations.Nullable;

/** The delimiter of raw text: a number of braces and of exclamation marks. */
record RawFence(int braces, int bangs) {
  private static final boolean[] CLOSING_BRACE = LineCursor.marking("}");

  /** Returns the fence that starts with the brace at an offset, or null. */
  static @Nullable RawFence at(Cursor cursor, int ahead) {
    int braces = cursor.sees("{{{", ahead) ? 3 : 1;
    int bangs = cursor.afterRun('!', ahead + braces) - ahead - braces;
    return bangs == 0 ? null : new RawFence(braces, bangs);
  }

  int length() {
    return braces + bangs;
  }

  boolean isMultiline() {
    return braces > 1;
  }

  String closer() {
    return "!".repeat(bangs) + "}".repeat(braces);
  }

  /** Returns the offset of the first closer at or after an offset, or -1. */
  int findCloser(Cursor cursor, int ahead) {
    int brace = cursor.distanceToAny(CLOSING_BRACE, ahead);
    while (brace < cursor.remaining()) {
      int start = brace;
      while (start > ahead && brace - start < bangs && cursor.peek(start - 1) == '!') {
        start--;
      }
      if (brace - start == bangs && (!isMultiline() || cursor.sees("}}}", brace))) {
        return start;
      }
      brace = cursor.distanceToAny(CLOSING_BRACE, brace + 1);
    }
    return -1;
  }
}
