package dev.markup.book.pass;

import dev.markup.text.NormalForm;
import java.util.Locale;

/** Makes an id of a heading's text or a file's name. */
final class Slug {
  private static final int MAX_LENGTH = 60;

  private Slug() {}

  /** Returns text in lower case, with hyphens for spaces and no punctuation. */
  static String of(String text) {
    StringBuilder slug = new StringBuilder();
    String lower = NormalForm.of(text.toLowerCase(Locale.ROOT));
    for (int i = 0;
        i < lower.length() && slug.length() < MAX_LENGTH;
        i += Character.charCount(lower.codePointAt(i))) {
      int c = lower.codePointAt(i);
      if (Character.isLetterOrDigit(c) || Character.isAlphabetic(c) || c == '_') {
        slug.appendCodePoint(c);
      } else if (isSeparator(c) && !slug.isEmpty() && slug.charAt(slug.length() - 1) != '-') {
        slug.append('-');
      }
    }
    if (!slug.isEmpty() && slug.charAt(slug.length() - 1) == '-') {
      slug.setLength(slug.length() - 1);
    }
    return slug.isEmpty() ? "section" : slug.toString();
  }

  private static boolean isSeparator(int c) {
    return Character.isSpaceChar(c)
        || Character.getType(c) == Character.DASH_PUNCTUATION
        || c == ':';
  }
}
