package dev.markup.read.markup;

import dev.markup.source.Source;
import dev.markup.source.SourceSpan;

/** Converts the source text of tokens to their string values. */
final class TokenText {
  private static final String TAB_AS_SPACES = " ".repeat(Syntax.TAB_WIDTH);

  private TokenText() {}

  /** Replaces each line break, with the white space around it, by one space. */
  static String joinLines(SourceSpan sourceSpan) {
    if (sourceSpan.first().number() == sourceSpan.last().number()) {
      return sourceSpan.first().isPlain() ? sourceSpan.text() : expandTabs(sourceSpan.text());
    }
    char[] chars = sourceSpan.toCharArray();
    int length = 0;
    int next = 0;
    boolean hasControl = false;
    while (next < chars.length) {
      int control = indexOfControl(chars, next);
      if (length < next) {
        System.arraycopy(chars, next, chars, length, control - next);
      }
      length += control - next;
      next = control + 1;
      if (control < chars.length && isLineEnd(chars[control])) {
        while (length > 0 && Syntax.isTrailingSpace(chars[length - 1])) {
          length--;
        }
        while (next < chars.length && isBetweenLines(chars[next], chars[next - 1])) {
          next++;
        }
        chars[length++] = ' ';
      } else if (control < chars.length) {
        hasControl = true;
        chars[length++] = chars[control];
      }
    }
    String joined = new String(chars, 0, length);
    return hasControl ? expandTabs(joined) : joined;
  }

  private static int indexOfControl(char[] chars, int from) {
    for (int i = from; i < chars.length; i++) {
      if (chars[i] < ' ') {
        return i;
      }
    }
    return chars.length;
  }

  private static boolean isBetweenLines(char c, char before) {
    return isLineEnd(c) || Syntax.isSpace(c) || (c == Source.BYTE_ORDER_MARK && isLineEnd(before));
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  private static String expandTabs(String text) {
    return text.replace("\t", TAB_AS_SPACES);
  }
}
