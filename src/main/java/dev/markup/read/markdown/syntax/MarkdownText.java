package dev.markup.read.markdown.syntax;

import dev.markup.html.Entities;

/** Markdown's character classes, and the decoding of escapes, entities and line ends. */
public final class MarkdownText {
  private static final String ESCAPABLE = "\\`*_{}[]()>#+-.!:|";

  private MarkdownText() {}

  public static boolean isEscape(String text, int at) {
    return text.charAt(at) == '\\'
        && at + 1 < text.length()
        && ESCAPABLE.indexOf(text.charAt(at + 1)) >= 0;
  }

  /**
   * Scripts that put no spaces between words have no word characters, so any position is a
   * boundary.
   */
  public static boolean isWordCharacter(int codePoint) {
    if (codePoint == '_' || !Character.isLetterOrDigit(codePoint)) {
      return codePoint == '_';
    }
    return codePoint < 0x80
        || switch (Character.UnicodeScript.of(codePoint)) {
          case HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, COMMON -> false;
          default -> true;
        };
  }

  /** Returns the end of the run of the character at an offset. */
  public static int afterRun(String text, int start) {
    int end = start + 1;
    while (end < text.length() && text.charAt(end) == text.charAt(start)) {
      end++;
    }
    return end;
  }

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\n';
  }

  public static int afterSpace(String text, int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  public static int beforeSpace(String text, int from) {
    int at = from;
    while (at > 0 && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** Replaces each line end, and the spaces around it, with one space. */
  public static String oneLine(String text) {
    int lineEnd = text.indexOf('\n');
    if (lineEnd < 0) {
      return text;
    } else if (!hasSpaceAtLineEnd(text, lineEnd)) {
      return text.replace('\n', ' ');
    }
    StringBuilder joined = new StringBuilder(text.length());
    int from = 0;
    for (; lineEnd >= 0; lineEnd = text.indexOf('\n', from)) {
      joined.append(text, from, beforeSpace(text, lineEnd)).append(' ');
      from = afterSpace(text, lineEnd);
    }
    return joined.append(text, from, text.length()).toString();
  }

  /** Decodes the escapes and entities in a URL, a title or an image's description. */
  public static String decode(String raw) {
    String text = oneLine(raw);
    StringBuilder unescaped = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      at += isEscape(text, at) ? 1 : 0;
      unescaped.append(text.charAt(at));
    }
    return Entities.decoded(unescaped.toString());
  }

  private static boolean hasSpaceAtLineEnd(String text, int firstLineEnd) {
    for (int at = firstLineEnd; at >= 0; at = text.indexOf('\n', at + 1)) {
      if (beforeSpace(text, at) < at || afterSpace(text, at) > at + 1) {
        return true;
      }
    }
    return false;
  }
}
