package dev.markup.layout;

import dev.markup.text.Whitespace;

/** Gives a line places to break inside words that would not fit on one, such as URLs. */
public final class LongWords {
  /** A place where a line may break, with no hyphen. */
  public static final char BREAK = '\u200b';

  private static final int MAX_UNBROKEN = 28;
  private static final int MAX_PIECE = 12;

  private LongWords() {}

  /** Returns prose with single spaces, and breaks in each word that is too long for an area. */
  public static String breakableIn(TextArea area, String prose) {
    double fitting = area.lineWidth() / (area.size() * TextWidth.CHARACTER);
    return breakable(Whitespace.single(prose), (int) Math.max(2, Math.min(MAX_UNBROKEN, fitting)));
  }

  /** Returns text with {@link #BREAK}s in each word that is longer than a limit. */
  public static String breakable(String text, int limit) {
    if (text.length() <= limit) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length() || text.charAt(i) == ' ') {
        String word = text.substring(start, i);
        out.append(word.length() > limit ? broken(word, Math.min(MAX_PIECE, limit / 2)) : word)
            .append(i < text.length() ? " " : "");
        start = i + 1;
      }
    }
    return out.toString();
  }

  private static String broken(String word, int longestPiece) {
    StringBuilder out = new StringBuilder();
    int piece = 0;
    for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
      int c = word.codePointAt(i);
      boolean isJoint =
          piece > 1 && Character.isLetterOrDigit(c) && "/.-_&?=,;".indexOf(word.charAt(i - 1)) >= 0;
      if (Character.isIdeographic(c)) {
        piece = 0;
      } else if (isJoint
          || (piece >= longestPiece && Character.getType(c) != Character.NON_SPACING_MARK)) {
        out.append(BREAK);
        piece = 0;
      }
      out.appendCodePoint(c);
      piece++;
    }
    return out.toString();
  }

  /**
   * Breaks a verbatim line that is too long, after a space if there is one, and indents the rest.
   */
  public static String wrapped(String line, int columns) {
    StringBuilder out = new StringBuilder();
    int start = 0;
    int room = columns;
    int indentation = line.length() - line.stripLeading().length();
    while (line.length() - start > room) {
      int space = line.substring(start, start + room).lastIndexOf(' ');
      int end = start + (space > room / 2 ? space + 1 : room);
      end += Character.isLowSurrogate(line.charAt(end)) ? 1 : 0;
      room = columns - Math.min(indentation + 4, columns / 2);
      out.append(line, start, end).append('\n').append(" ".repeat(columns - room));
      start = end;
    }
    return out.append(line, start, line.length()).toString();
  }
}
