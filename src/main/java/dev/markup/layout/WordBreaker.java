package dev.markup.layout;

import dev.markup.book.style.Alignment;
import dev.markup.schema.Effect;
import dev.markup.text.Languages;
import dev.markup.text.Whitespace;
import java.util.regex.Pattern;

/** Gives one paragraph places to break inside words that would not fit on a line, such as URLs. */
public final class WordBreaker {
  /** A place where a line may break, with no hyphen. */
  public static final char BREAK = '\u200b';

  private static final int MAX_UNBROKEN = 28;
  private static final int MAX_PIECE = 12;

  private static final Pattern WORD =
      Pattern.compile("\\p{P}?[\\p{IsLatin}\\p{IsCyrillic}]{1,45}\\p{P}{0,2}");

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
    // Other languages have longer words than English, which hyphenation divides better.
    boolean keepsWords =
        area.alignment() == Alignment.JUSTIFY
            && !area.writing().baseLanguage().equals("en")
            && !area.style().has(Effect.MONOSPACE);
    String text = breakLongWords(Whitespace.single(prose), limit, keepsWords);
    StringBuilder out = new StringBuilder();
    double size = area.size();
    boolean isCode = area.style().has(Effect.MONOSPACE);
    double scale = size * (area.style().has(Effect.BOLD) ? TextWidth.BOLD_FACTOR : 1);
    int done = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      double width =
          isCode ? size * TextWidth.MONOSPACE * TextWidth.columnsOf(c) : scale * TextWidth.of(c);
      if (c == ' ') {
        unbroken += width;
      } else if (breaksBefore(c, width, isCode)) {
        out.append(text, done, i).append(BREAK);
        done = i;
      }
      followsSpace = c == ' ';
      i += Character.charCount(c);
    }
    return out.isEmpty() ? text : out.append(text, done, text.length()).toString();
  }

  /** Takes the width of something that is not text, and returns whether to break before it. */
  public boolean breaksBefore(double width) {
    return breaksBefore('a', width, false);
  }

  private boolean breaksBefore(int c, double width, boolean isCode) {
    // Unicode allows no break at a space after an opening bracket, or before closing punctuation.
    boolean isDoubtful = followsSpace && (isOneOf("([{¿¡„‚", previous) || isOneOf(")]}.,:;!?/", c));
    if (c == BREAK || (followsSpace && !isDoubtful) || isIdeograph(c)) {
      unbroken = 0;
    }
    boolean breaks =
        (isDoubtful && isCode) || (width > 0 && unbroken > 0 && unbroken + width > lineWidth);
    unbroken = (breaks ? 0 : unbroken) + width;
    previous = c;
    followsSpace = false;
    return breaks;
  }

  private static boolean isOneOf(String punctuation, int c) {
    return (c < 'a' || c > 'z') && punctuation.indexOf(c) >= 0;
  }

  private static boolean isIdeograph(int c) {
    return Languages.isUnspaced(c);
  }

  private static String breakLongWords(String text, int limit, boolean keepsWords) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf(' ', start);
      end = end < 0 ? text.length() : end;
      if (end - start > limit && !(keepsWords && WORD.matcher(text).region(start, end).matches())) {
        out.append(text, done, start)
            .append(broken(text.substring(start, end), Math.min(MAX_PIECE, limit / 2)));
        done = end;
      }
    }
    return done == 0 ? text : out.append(text, done, text.length()).toString();
  }

  private static String broken(String word, int longestPiece) {
    StringBuilder out = new StringBuilder();
    int piece = 0;
    for (int i = 0; i < word.length(); i = word.offsetByCodePoints(i, 1)) {
      int c = word.codePointAt(i);
      boolean isJoint =
          piece > 1 && Character.isLetterOrDigit(c) && "/.-_&?=,;".indexOf(word.charAt(i - 1)) >= 0;
      if (isIdeograph(c)) {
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
