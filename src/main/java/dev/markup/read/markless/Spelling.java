package dev.markup.read.markless;

import dev.markup.source.SourceSpan;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns tokens as typed into their text. */
final class Spelling {
  private static final Pattern JOINT = Pattern.compile("\\\\(?:\r\n?|\n)");
  private static final Pattern ESCAPED = Pattern.compile("(?s)\\\\(.)");

  private Spelling() {}

  /** Returns a token without the backslashes that join its lines, and without those lines' ends. */
  static String joined(SourceSpan token) {
    boolean isOneLine = token.first().number() == token.last().number();
    return isOneLine ? token.text() : JOINT.matcher(token.text()).replaceAll("");
  }

  /** Returns a target, a parameter or an option with its escapes undone. */
  static String unescaped(SourceSpan token) {
    String typed = joined(token);
    return typed.indexOf('\\') < 0 ? typed : ESCAPED.matcher(typed).replaceAll("$1");
  }

  /** Returns a word of the language in lower case, since its case does not matter. */
  static String keyword(SourceSpan token) {
    return joined(token).toLowerCase(Locale.ROOT);
  }

  /** Returns the number in an item's marker, a footnote's or a reference, with no leading zeros. */
  static String number(SourceSpan token) {
    StringBuilder digits = new StringBuilder();
    for (char c : token.toCharArray()) {
      if (c >= (digits.isEmpty() ? '1' : '0') && c <= '9') {
        digits.append(c);
      }
    }
    return digits.isEmpty() ? "0" : digits.toString();
  }

  /** Returns the word for an alignment's two signs. */
  static String alignment(SourceSpan signs) {
    return switch (joined(signs).strip()) {
      case "|<" -> "left";
      case "|>" -> "right";
      case "><" -> "center";
      default -> "justify";
    };
  }

  /** Returns the text of the lines of a code block or a file, of which there is at least one. */
  static Text verbatim(List<SourceSpan> lines) {
    return new Text(
        lines.stream().map(SourceSpan::text).collect(Collectors.joining("\n")),
        lines.get(0).through(lines.get(lines.size() - 1)).range());
  }
}
