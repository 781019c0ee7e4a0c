package dev.markup.layout;

import dev.markup.book.style.Alignment;
import dev.markup.book.style.TextStyle;
import dev.markup.schema.Effect;
import dev.markup.text.Whitespace;

/** Gives one paragraph places to break inside words that would not fit on a line, such as URLs. */
public final class WordBreaker {
  /** A place where a line may break, with no hyphen. */
  public static final char BREAK = '\u200b';

  private static final int MAX_UNBROKEN = 28;
  private static final int MAX_PIECE = 12;

  private final double lineWidth;

  /** The width since the last sure place to break. A word can go on through several spans. */
  private double unbroken;

  private int previous = 'a';
  private boolean followsSpace;

  public WordBreaker(TextArea line) {
    boolean mayBeIndented = line.alignment() == Alignment.JUSTIFY;
    this.lineWidth =
        line.lineWidth() - (mayBeIndented ? line.page().ems("paragraph.first-line-indent") : 0);
  }

  /** Returns the next run of text with single spaces, and with {@link #BREAK}s. */
  public String next(String prose, TextArea area) {
    int limit =
        (int) Math.max(2, Math.min(MAX_UNBROKEN, lineWidth / (area.size() * TextWidth.CHARACTER)));
    String text = breakLongWords(Whitespace.single(prose), limit);
    StringBuilder out = new StringBuilder(text.length());
    double size = area.size();
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      double width = size * TextWidth.of(c, area.style());
      if (c == ' ') {
        unbroken += width;
      } else if (breaksBefore(c, width, area.style())) {
        out.append(BREAK);
      }
      followsSpace = c == ' ';
      out.appendCodePoint(c);
    }
    return out.toString();
  }

  /** Takes the width of something that is not text, and returns whether to break before it. */
  public boolean breaksBefore(double width) {
    return breaksBefore('a', width, TextStyle.NONE);
  }

  private boolean breaksBefore(int c, double width, TextStyle style) {
    // Unicode allows no break at a space after an opening bracket, or before closing punctuation.
    boolean isDoubtful =
        followsSpace && ("([{¿¡„‚".indexOf(previous) >= 0 || ")]}.,:;!?/".indexOf(c) >= 0);
    if (c == BREAK || (followsSpace && !isDoubtful) || Character.isIdeographic(c)) {
      unbroken = 0;
    }
    boolean breaks =
        (isDoubtful && style.has(Effect.MONOSPACE))
            || (width > 0 && unbroken > 0 && unbroken + width > lineWidth);
    unbroken = (breaks ? 0 : unbroken) + width;
    previous = c;
    followsSpace = false;
    return breaks;
  }

  private static String breakLongWords(String text, int limit) {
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
}
