package dev.markup.book.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes apart the text of CSS values. */
final class CssText {
  private static final Pattern LOCAL_URL =
      Pattern.compile("url\\(\\s*+[\"']?#([^\"')]*+)[\"']?\\s*+\\)");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:(\\p{XDigit}{1,6})\\s?|(.))", Pattern.DOTALL);

  private CssText() {}

  /**
   * Splits at a separator that is outside parentheses and quotation marks. There is one part or
   * more.
   */
  static List<String> split(String value, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= value.length(); at = at < value.length() ? after(value, at) : at + 1) {
      if (at == value.length() || value.charAt(at) == separator) {
        parts.add(value.substring(start, at).strip());
        start = at + 1;
      }
    }
    parts.removeIf(String::isEmpty);
    return parts.isEmpty() ? List.of("") : parts;
  }

  /** Returns the index after a character, or after the string or the parentheses that it opens. */
  static int after(String value, int start) {
    int depth = 0;
    int at = start;
    do {
      char c = value.charAt(at++);
      if (c == '"' || c == '\'') {
        int closer = value.indexOf(c, at);
        at = closer < 0 ? value.length() : closer + 1;
      }
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
    } while (depth > 0 && at < value.length());
    return at;
  }

  static String arguments(String function) {
    return function.substring(
        function.indexOf('(') + 1, function.length() - (function.endsWith(")") ? 1 : 0));
  }

  /** Returns the id in a value that starts with {@code url(#id)}. */
  static Optional<String> reference(String value) {
    Matcher url = LOCAL_URL.matcher(value);
    return url.lookingAt() ? Optional.of(url.group(1)) : Optional.empty();
  }

  static String unescaped(String css) {
    return ESCAPE
        .matcher(css)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    escape.group(1) == null
                        ? escape.group(2)
                        : Character.toString(
                            Math.min(Integer.parseInt(escape.group(1), 16), 0xFFFD))));
  }
}
