package dev.markup.read.markless;

import dev.markup.source.SourceSpan;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Converts the source text of tokens to their string values. */
final class TokenText {
  private static final Pattern LINE_CONTINUATION = Pattern.compile("\\\\(?:\r\n?|\n)");
  private static final Pattern ESCAPED = Pattern.compile("(?s)\\\\(.)");

  private TokenText() {}

  /** Returns a token's text without its line continuations (a backslash and a line end). */
  static String joined(SourceSpan token) {
    boolean isOneLine = token.first().number() == token.last().number();
    return isOneLine ? token.text() : LINE_CONTINUATION.matcher(token.text()).replaceAll("");
  }

  static String unescaped(SourceSpan token) {
    String text = joined(token);
    return text.indexOf('\\') < 0 ? text : ESCAPED.matcher(text).replaceAll("$1");
  }

  /** Keywords are case-insensitive, so this returns lower case. */
  static String keyword(SourceSpan token) {
    return joined(token).toLowerCase(Locale.ROOT);
  }

  /** Returns the number of an item, a footnote or a reference, without leading zeros. */
  static String number(SourceSpan token) {
    StringBuilder digits = new StringBuilder();
    for (char c : token.toCharArray()) {
      if (c >= (digits.isEmpty() ? '1' : '0') && c <= '9') {
        digits.append(c);
      }
    }
    return digits.isEmpty() ? "0" : digits.toString();
  }

  static String alignment(SourceSpan marker) {
    return switch (joined(marker).strip()) {
      case "|<" -> "left";
      case "|>" -> "right";
      case "><" -> "center";
      default -> "justify";
    };
  }

  /** Joins the lines of a code block or a file. There must be at least one. */
  static Text verbatim(List<SourceSpan> lines) {
    return new Text(
        lines.stream().map(SourceSpan::text).collect(Collectors.joining("\n")),
        lines.get(0).through(lines.get(lines.size() - 1)).range());
  }
}
