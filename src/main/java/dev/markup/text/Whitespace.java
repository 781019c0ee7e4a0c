package dev.markup.text;

import java.util.Locale;

/** Normalises white space, to show text on one line or to compare it. */
public final class Whitespace {
  private Whitespace() {}

  /** Collapses each run of spaces, tabs and line ends to one space. */
  public static String single(String text) {
    if (isSingleSpaced(text)) {
      return text;
    }
    StringBuilder spaced = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > ' ') {
        spaced.append(text.charAt(i));
      } else if (i == 0 || text.charAt(i - 1) > ' ') {
        spaced.append(' ');
      }
    }
    return spaced.toString();
  }

  /** Returns a lookup key that ignores case and differences in white space. */
  public static String key(String text) {
    String spaced = single(text.replace('\u00a0', ' ')).strip();
    return isAscii(spaced)
        ? spaced.toLowerCase(Locale.ROOT)
        : NormalForm.of(NormalForm.of(spaced).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT));
  }

  private static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isSingleSpaced(String text) {
    char before = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || (c == ' ' && before == ' ')) {
        return false;
      }
      before = c;
    }
    return true;
  }
}
