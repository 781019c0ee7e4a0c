package dev.markup.text;

import java.text.Bidi;

/** Finds text that runs from right to left. Most text can skip the JDK's tables. */
public final class Direction {
  private static final char FIRST_OF_HEBREW = 0x590;

  private Direction() {}

  public static boolean hasRightToLeft(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= FIRST_OF_HEBREW) {
        return Bidi.requiresBidi(text.toCharArray(), i, text.length());
      }
    }
    return false;
  }
}
