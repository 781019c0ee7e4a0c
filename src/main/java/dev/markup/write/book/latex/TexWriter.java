package dev.markup.write.book.latex;

import dev.markup.book.style.Alignment;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.layout.WordBreaker;
import dev.markup.report.Messages;
import dev.markup.report.Reporter;
import dev.markup.text.Direction;
import dev.markup.text.Emoji;
import dev.markup.text.NormalForm;
import dev.markup.tree.Range;
import java.util.EnumSet;
import java.util.Set;

/**
 * Collects LaTeX in lines that are short enough to edit, and escapes text so that it stays text.
 */
final class TexWriter {
  private static final int WIDTH = 72;

  /** TeX has 255 levels of groups, and an environment takes a few. */
  private static final int MAX_GROUP_DEPTH = 20;

  /** Text with no spaces is broken here, since TeX cannot read a very long line. */
  private static final int MAX_LINE = 1000;

  /** Each of these would join the character before it into a dash or a quotation mark. */
  private static final Set<String> LIGATURES = Set.of("--", "''", ",,");

  private final StringBuilder out = new StringBuilder();
  private final Reporter reporter;
  private final Set<Character.UnicodeScript> warned = EnumSet.noneOf(Character.UnicodeScript.class);
  private int lineStart;
  private int groups;
  private boolean followsCode = true;

  private boolean hasRightToLeft;

  TexWriter(Reporter reporter) {
    this.reporter = reporter;
  }

  /** Returns text escaped, for the preamble. */
  static String escaped(String text) {
    return new TexWriter(alreadyReported -> {}).text(text, Range.NONE, false).toString();
  }

  TexWriter code(String latex) {
    out.append(latex);
    followsCode |= !latex.isEmpty();
    return this;
  }

  /** Writes LaTeX on a line of its own. */
  TexWriter line(String latex) {
    return endLine().code(latex).endLine();
  }

  void environment(String name, String start, Runnable content) {
    boolean fits = groups++ < MAX_GROUP_DEPTH;
    line(fits ? "\\begin{" + name + "}" + start : "\\endgraf");
    content.run();
    line(fits ? "\\end{" + name + "}" : "\\endgraf");
    groups--;
  }

  /** Records that the preamble must set up text from right to left. */
  void useRightToLeft() {
    hasRightToLeft = true;
  }

  boolean hasRightToLeft() {
    return hasRightToLeft;
  }

  /** Returns whether any character so far may need a font beyond the usual ones. */
  boolean hasUncovered() {
    return !warned.isEmpty();
  }

  boolean isTooDeep() {
    return groups >= MAX_GROUP_DEPTH;
  }

  TexWriter endLine() {
    if (out.length() > lineStart) {
      out.append('\n');
      lineStart = out.length();
    }
    return this;
  }

  /** Makes sure that a paragraph has begun, if no text shows that it has. */
  TexWriter inParagraph() {
    return code(followsCode ? "\\leavevmode" : "");
  }

  TexWriter blankLine() {
    followsCode = true;
    endLine();
    if (out.length() > 1 && out.charAt(out.length() - 2) != '\n') {
      out.append('\n');
      lineStart = out.length();
    }
    return this;
  }

  /** Writes text whose spaces are single. In code, quotation marks are kept straight. */
  TexWriter text(String text, Range range, boolean isCode) {
    String composed = NormalForm.of(text);
    for (int i = 0; i < composed.length(); i += Character.charCount(composed.codePointAt(i))) {
      int c = composed.codePointAt(i);
      if (c == ' ') {
        space(composed, i);
      } else if (c == WordBreaker.BREAK && out.length() - lineStart > MAX_LINE) {
        out.append(escape(c)).append('%');
        endLine();
      } else if (c >= 'a' && c <= 'z') {
        out.append((char) c);
      } else if (followsCode && (c == '[' || c == '*')) {
        // A command before it would take it as an option.
        out.append('{').append((char) c).append('}');
      } else {
        character(c, range, isCode);
      }
      followsCode &= c == ' ';
    }
    return this;
  }

  private void character(int c, Range range, boolean isCode) {
    warnIfUncovered(c, range);
    boolean joins =
        !out.isEmpty()
            && out.charAt(out.length() - 1) == c
            && LIGATURES.contains(Character.toString(c).repeat(2));
    out.append(joins ? "{}" : "").append(isCode && c == '\'' ? "\\textquotesingle{}" : escape(c));
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private void space(String text, int at) {
    int next = text.indexOf(' ', at + 1);
    int length = out.length() - lineStart;
    if (length + (next < 0 ? text.length() : next) - at > WIDTH) {
      endLine();
    } else if (length > 0) {
      out.append(' ');
    }
  }

  private static String escape(int c) {
    return switch (c) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) c;
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '`' -> "\\textasciigrave{}";
      case '"' -> "\\textquotedbl{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '\u00a0' -> "~";
      case '\u00ad' -> "\\-";
      case '\u2009', '\u200a', '\u202f' -> "\\,";
      case '\u2002', '\u2007' -> "\\enspace{}";
      case '\u2003' -> "\\quad{}";
      case '\u2010', '\u2011' -> "\\mbox{-}";
      case '\u2028', '\u2029' -> "\\ ";
      case '\u2060', '\ufe0e', '\ufe0f', '\ufeff' -> "";
      case WordBreaker.BREAK -> "\\allowbreak{}";
      default -> Emoji.isSkinTone(c) ? "" : Character.toString(Emoji.lookalike(c));
    };
  }

  /** Latin Modern and DejaVu, which the preamble asks for, end about here. */
  private void warnIfUncovered(int c, Range range) {
    boolean isCovered =
        c < (hasRightToLeft ? 0x600 : 0x590)
            || (c >= 0x1D00 && c < 0x2C80)
            || (c >= 0xFB00 && c < 0xFB07)
            || escape(c).isEmpty()
            || c == 0xFFFD;
    if (!isCovered && warned.add(Character.UnicodeScript.of(c))) {
      boolean runsLeftward = !hasRightToLeft && Direction.hasRightToLeft(Character.toString(c));
      reporter.reportCharacter(
          Diagnostic.of(
              Code.MISSING_GLYPH,
              "the LaTeX is written with "
                  + Messages.character(c)
                  + (runsLeftward
                      ? ", but is not set up for text from right to left"
                      : ", but its fonts may lack that and others of its script"),
              runsLeftward
                  ? "in the preamble, load babel with bidi=basic and a font for the language"
                  : "in the preamble, add a font that has it to the fallbacks, and compile with LuaLaTeX",
              range),
          Character.toChars(c)[0]);
    }
  }

  /** Returns the switch that takes text away from the left margin, or an empty string. */
  static String sideOf(Alignment alignment) {
    return alignment == Alignment.CENTER
        ? "\\centering "
        : alignment == Alignment.RIGHT ? "\\raggedleft " : "";
  }
}
