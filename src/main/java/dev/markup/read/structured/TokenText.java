package dev.markup.read.structured;

import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import dev.markup.text.NormalForm;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decodes the source text of tokens. */
final class TokenText {
  /** The characters that a backslash escapes. */
  static final String ESCAPABLE = "\\,{}[]!:;=";

  private static final Pattern STRING_ESCAPE =
      Pattern.compile(
          "(?s)\\\\(?:u([dD][89abAB]\\p{XDigit}{2})\\\\u([dD][c-fC-F]\\p{XDigit}{2})"
              + "|u(?![dD][89a-fA-F])(\\p{XDigit}{4})|(.))");

  private TokenText() {}

  /** Collapses each run of white space and line ends to one space. */
  static String words(SourceSpan run) {
    char[] text = run.toCharArray();
    int length = 0;
    char before = 0;
    for (char c : text) {
      if ((c > ' ' && c <= '~') || !isGap(c, before)) {
        text[length++] = c;
      } else if (length == 0 || text[length - 1] != ' ') {
        text[length++] = ' ';
      }
      before = c;
    }
    return new String(text, 0, length);
  }

  private static boolean isGap(char c, char before) {
    return Cursor.isSpace(c)
        || c == '\n'
        || c == '\r'
        || Cursor.endsLine(c)
        || (c == Source.BYTE_ORDER_MARK && (before == '\n' || before == '\r'));
  }

  /** Returns the name of a command or a decorator, without its prefix. */
  static String name(SourceSpan token) {
    return normalized(token.without(1, 0));
  }

  /** Returns a key, which is a string or a name. */
  static String key(SourceSpan token, StructuredDiagnostics diagnostics) {
    char first = token.first().charAt(token.start());
    return first == '"' || first == '\'' ? string(token, diagnostics) : normalized(token);
  }

  /** Returns a string without its quotes. Only double quotes have escapes. */
  static String string(SourceSpan token, StructuredDiagnostics diagnostics) {
    String source = token.text();
    int quotes = source.length() > 2 && source.charAt(1) == source.charAt(0) ? 3 : 1;
    SourceSpan inside = token.without(quotes, quotes);
    if (source.charAt(0) == '\'' || source.indexOf('\\') < 0) {
      return inside.text();
    }
    return STRING_ESCAPE
        .matcher(inside.text())
        .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape, inside, diagnostics)));
  }

  private static String unescape(
      MatchResult escape, SourceSpan string, StructuredDiagnostics diagnostics) {
    String escaped = escape.group(4);
    if (escaped == null) {
      return escape.group(3) == null
          ? character(escape.group(1)) + character(escape.group(2))
          : character(escape.group(3));
    } else if ("ntr".contains(escaped)) {
      return escape.group().translateEscapes();
    } else if (ESCAPABLE.contains(escaped) || "\"'".contains(escaped)) {
      return escaped;
    }
    diagnostics.unknownEscape(string.without(escape.start(), string.length() - escape.end()));
    return escape.group();
  }

  private static String character(String hexadecimal) {
    return String.valueOf((char) HexFormat.fromHexDigits(hexadecimal));
  }

  private static String normalized(SourceSpan name) {
    return NormalForm.of(name.text());
  }
}
