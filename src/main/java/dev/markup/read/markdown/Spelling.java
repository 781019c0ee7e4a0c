package dev.markup.read.markdown;

import dev.markup.html.Entities;

/** The rules for single characters, and the way from text as typed to what it stands for. */
final class Spelling {
  private static final String ESCAPABLE = "\\`*_{}[]()>#+-.!:|";

  private Spelling() {}

  static boolean isEscape(String text, int at) {
    return text.charAt(at) == '\\'
        && at + 1 < text.length()
        && ESCAPABLE.indexOf(text.charAt(at + 1)) >= 0;
  }

  /** In scripts where words touch, no character joins one word to its neighbour. */
  static boolean isOfWord(int codePoint) {
    if (codePoint == '_' || !Character.isLetterOrDigit(codePoint)) {
      return codePoint == '_';
    }
    return codePoint < 0x80
        || switch (Character.UnicodeScript.of(codePoint)) {
          case HAN, HIRAGANA, KATAKANA, HANGUL, THAI, LAO, KHMER, COMMON -> false;
          default -> true;
        };
  }

  /** Returns the end of the run of the character that stands at an offset. */
  static int afterRun(String text, int start) {
    int end = start + 1;
    while (end < text.length() && text.charAt(end) == text.charAt(start)) {
      end++;
    }
    return end;
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\n';
  }

  static int afterSpace(String text, int from) {
    int at = from;
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  static int beforeSpace(String text, int from) {
    int at = from;
    while (at > 0 && isSpace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  /** Returns text with one space for each line end and the spaces around it. */
  static String oneLine(String text) {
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

  /** Returns what a URL, a title or an image's description stands for. */
  static String plain(String typed) {
    String text = oneLine(typed);
    StringBuilder plain = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      at += isEscape(text, at) ? 1 : 0;
      plain.append(text.charAt(at));
    }
    return Entities.decoded(plain.toString());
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
