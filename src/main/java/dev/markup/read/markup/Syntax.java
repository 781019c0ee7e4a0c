package dev.markup.read.markup;

/** Markup's characters and measures. */
final class Syntax {
  /** A tab is this many spaces wherever it stands; it is not a tab stop. */
  static final int TAB_WIDTH = 8;

  /** How far past base a quote's text and a list's markers stand, and an item's text past those. */
  static final int SECTION_INDENT = 2;

  /** How far past base verbatim text starts. */
  static final int VERBATIM_INDENT = 3;

  static final String SECTION_MARK = "##";
  static final String SECTION_END = "##.";
  static final String MODE_LINE_MARK = "-*-";

  /** Stands for the closer of something that no character closes. No {@code char} equals it. */
  static final int NO_CLOSER = -1;

  private Syntax() {}

  static boolean isSpace(int c) {
    return c == ' ' || c == '\t';
  }

  /** A form feed counts only at a line's end, which makes a page break a blank line. */
  static boolean isTrailingSpace(int c) {
    return isSpace(c) || c == '\f';
  }

  static boolean isNoBreakSpace(int c) {
    return c == 0x00A0 || c == 0x2007 || c == 0x202F;
  }

  /** Returns the index after the tag name that starts at an index: that index, if none does. */
  static int nameEnd(CharSequence text, int start, int end) {
    int index = start;
    while (index < end) {
      int c = Character.codePointAt(text, index);
      if (!isNameCharacter(c) && !(index > start && isCombiningMark(c))) {
        break;
      }
      index += Character.charCount(c);
    }
    return index;
  }

  static boolean isName(String text) {
    return !text.isEmpty() && nameEnd(text, 0, text.length()) == text.length();
  }

  private static boolean isNameCharacter(int c) {
    return Character.isLetterOrDigit(c) || c == '-' || c == '.' || c == '+' || c == '_';
  }

  // Many scripts cannot spell a word without these, and some editors save é as e and an accent.
  private static boolean isCombiningMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }
}
