package dev.markup.read.markup;

import dev.markup.source.Line;

/** Markup's syntax constants and character classes, shared by the reader and the writer. */
public final class Syntax {
  /** A tab is always this many spaces; there are no tab stops. */
  public static final int TAB_WIDTH = 8;

  /** The indentation of a quote's text, of a list's markers, and of an item's text past those. */
  public static final int SECTION_INDENT = 2;

  /** The indentation of verbatim text, relative to the base. */
  public static final int VERBATIM_INDENT = 3;

  /** Precedes the name of a tagged section. */
  public static final String SECTION_MARK = "##";

  /** Ends a tagged section. */
  public static final String SECTION_END = "##.";

  /** Starts a mode line, and ends its settings. */
  public static final String MODE_LINE_MARK = "-*-";

  /** A divider when it is alone between blank lines. */
  public static final char DIVIDER = '§';

  /** The closer of something that no character closes. No {@code char} equals it. */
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

  public static boolean isBlank(Line line) {
    return new Cursor(line).atEnd();
  }

  static boolean isNoBreakSpace(int c) {
    return c == 0x00A0 || c == 0x2007 || c == 0x202F;
  }
}
