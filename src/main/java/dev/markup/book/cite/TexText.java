package dev.markup.book.cite;

import dev.markup.io.Resources;
import dev.markup.text.NormalForm;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jbibtex.LaTeXPrinter;

/**
 * Converts the TeX of a BibTeX field to text, with CSL's tags for italics and the like. JBibTeX's
 * own conversion drops most accents and every command that it does not know. Here such a command
 * prints its argument, or else its name.
 */
final class TexText {
  private static final Properties SYMBOLS =
      Resources.properties(TexText.class, "bibtex.properties");
  private static final String ACCENTS = "`'^~=u.\"rHvdckbt";
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327\u0328\u0331\u0361";

  private static final Pattern ACCENT =
      Pattern.compile(
          "\\\\([`'^~=.\"]|[uvrHdckbt](?![a-zA-Z])) ?(?:\\{\\\\?(\\p{L})}|\\\\([ij])(?![a-zA-Z]) ?|(\\p{L}))");
  private static final Pattern STYLED =
      Pattern.compile(
          "(?:\\\\(emph|textit|mkbibemph|textbf|textsubscript|textsuperscript) ?\\{|\\{\\\\(em|it|itshape|bf) )((?:[^{}]|\\{[^{}]{0,200}}){0,300})}");
  private static final Pattern PIECE =
      Pattern.compile(
          "\\\\url\\{([^{}]*)}|\\\\([a-zA-Z]+) ?(?=(\\{[^}])?)|\\\\(.)|---?|``?|''|[{}$~]");

  private static final String GROUP = "\\{[^{}]*}";
  private static final Pattern MATHS =
      Pattern.compile("(?<!\\\\)\\$([^$]{1,300})\\$|\\\\\\((.{1,300}?)\\\\\\)");
  private static final Pattern PROTECTED = Pattern.compile("(?<=^| )\\{(?=[a-z])");

  private TexText() {}

  /** A word in braces keeps its case, as do the letters of a formula. */
  static String ofTitle(String tex) {
    return of(PROTECTED.matcher(tex).replaceAll("{" + CslItems.KEEPS_CASE));
  }

  static String of(String tex) {
    String text =
        MATHS
            .matcher(tex)
            .replaceAll(
                maths ->
                    Matcher.quoteReplacement(
                        "{" + ofMaths(maths.group(maths.group(1) == null ? 2 : 1)) + "}"));
    if (text.indexOf('\\') >= 0) {
      text =
          ACCENT
              .matcher(text)
              .replaceAll(
                  found ->
                      Stream.of(2, 3, 4)
                              .map(found::group)
                              .filter(Objects::nonNull)
                              .collect(Collectors.joining())
                          + MARKS.charAt(ACCENTS.indexOf(found.group(1))));
      text =
          STYLED
              .matcher(text)
              .replaceAll(
                  found ->
                      "<%1$s>$3</%1$s>"
                          .formatted(
                              tagOf(found.group(1) == null ? found.group(2) : found.group(1))));
    }
    return NormalForm.of(
        PIECE.matcher(text).replaceAll(piece -> Matcher.quoteReplacement(textOf(piece))).strip());
  }

  private static String ofMaths(String tex) {
    String text =
        tex.replaceAll("\\\\[dt]?frac ?\\{(\\w*)} ?\\{(\\w*)}", "$1/$2")
            .replaceAll("\\\\[dt]?frac ?(" + GROUP + ") ?(" + GROUP + ")", "($1)/($2)");
    text =
        text.replaceAll("\\\\sqrt ?(" + GROUP + ")", "√($1)").replaceAll("\\((\\{\\w})\\)", "$1");
    text =
        text.replaceAll("\\^(" + GROUP + "|\\w)", "<sup>$1</sup>")
            .replaceAll("(?<!\\\\)_(" + GROUP + "|\\w)", "<sub>$1</sub>");
    // In a formula, the space after a command is the writer's.
    return text.replaceAll("(\\\\[a-zA-Z]+) ", "$1{} ")
        .replaceAll("(?<=^|[ (])(?=[a-z\\\\])", CslItems.KEEPS_CASE);
  }

  private static String tagOf(String command) {
    return command.endsWith("bf")
        ? "b"
        : command.contains("sub") ? "sub" : command.contains("super") ? "sup" : "i";
  }

  private static String textOf(MatchResult piece) {
    if (piece.group(1) != null) {
      return piece.group(1);
    } else if (piece.group(2) != null) {
      String name = piece.group(2);
      String symbol = SYMBOLS.getProperty("symbol." + name, LaTeXPrinter.getSymbol(name));
      return symbol != null ? symbol : piece.group(3) != null ? "" : piece.group().substring(1);
    } else if (piece.group(4) != null) {
      return "-/@()".contains(piece.group(4))
          ? ""
          : "\\,;".contains(piece.group(4)) ? " " : piece.group(4);
    }
    return Map.of("--", "–", "---", "—", "`", "‘", "``", "“", "''", "”", "~", "\u00a0")
        .getOrDefault(piece.group(), "");
  }
}
