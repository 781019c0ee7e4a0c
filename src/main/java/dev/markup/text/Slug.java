package dev.markup.text;

import java.util.Locale;

/** Makes an id of a heading's text or a file's name. */
public final class Slug {
  private static final int MAX_LENGTH = 60;

  private Slug() {}

  /** Returns text in lower case, with hyphens for spaces and no punctuation. */
  public static String of(String text) {
    String lower = NormalForm.of(text.toLowerCase(Locale.ROOT));
    char[] slug = new char[MAX_LENGTH + 1];
    int length = 0;
    for (int i = 0; i < lower.length() && length < MAX_LENGTH; ) {
      int c = lower.codePointAt(i);
      i += Character.charCount(c);
      if (Character.isLetterOrDigit(c) || Character.isAlphabetic(c) || c == '_') {
        length += Character.toChars(c, slug, length);
      } else if (isSeparator(c) && length > 0 && slug[length - 1] != '-') {
        slug[length++] = '-';
      }
    }
    return length == 0
        ? "section"
        : new String(slug, 0, slug[length - 1] == '-' ? length - 1 : length);
  }

  private static boolean isSeparator(int c) {
    return Character.isSpaceChar(c)
        || Character.getType(c) == Character.DASH_PUNCTUATION
        || c == ':';
  }
}
