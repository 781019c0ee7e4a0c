package dev.markup.read.markup;

import dev.markup.source.Line;

/** Markup's characters and measures, for its reader and its writer. */
public final class Syntax {
  /** A tab is this many spaces wherever it stands; it is not a tab stop. */
  public static final int TAB_WIDTH = 8;

  /** How far past base a quote's text and a list's markers stand, and an item's text past those. */
  public static final int SECTION_INDENT = 2;

  /** How far past base verbatim text starts. */
  public static final int VERBATIM_INDENT = 3;

  /** Stands before the name of a tagged section. */
  public static final String SECTION_MARK = "##";

  /** Ends a tagged section. */
  public static final String SECTION_END = "##.";

  /** Starts a mode line, and ends its settings. */
  public static final String MODE_LINE_MARK = "-*-";

  /** Is a divider if it stands alone between blank lines. */
  public static final char DIVIDER = '§';

  /** Stands for the closer of something that no character closes. No {@code char} equals it. */
  static final int NO_CLOSER = -1;

  private Syntax() {}

  static boolean isSpace(int c) {
    return c == ' ' || c == '\t';
  }

  /** A form feed counts only at a line's end, which makes a page break a blank line. */
  public static boolean isTrailingSpace(int c) {
    return isSpace(c) || c == '\f';
  }

  /** Returns the index where a line's trailing white space starts. */
  public static int endOfText(CharSequence line) {
    int end = line.length();
    while (end > 0 && isTrailingSpace(line.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Returns whether a line has only white space. */
  public static boolean isBlank(Line line) {
    return new Cursor(line).atEnd();
  }

  static boolean isNoBreakSpace(int c) {
    return c == 0x00A0 || c == 0x2007 || c == 0x202F;
  }

  /** Returns the index after the tag name that starts at an index: that index, if none does. */
  static int nameEnd(Line line, int start, int end) {
    int index = start;
    while (index < end) {
      int c = line.codePointAt(index);
      if (!isNameCharacter(c) && !(index > start && isCombiningMark(c))) {
        break;
      }
      index += Character.charCount(c);
    }
    return index;
  }

  /** Returns whether a text can be a tag's name. */
  public static boolean isName(String text) {
    return !text.isEmpty() && nameEnd(Line.of(text), 0, text.length()) == text.length();
  }

  private static boolean isNameCharacter(int c) {
    return (c >= 'a' && c <= 'z')
        || Character.isLetterOrDigit(c)
        || c == '-'
        || c == '.'
        || c == '+'
        || c == '_';
  }

  // Many scripts cannot spell a word without these, and some editors save é as e and an accent.
  private static boolean isCombiningMark(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }
}
