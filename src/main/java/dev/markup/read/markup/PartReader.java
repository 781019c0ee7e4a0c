package dev.markup.read.markup;

import dev.markup.grammar.Spelling;
import dev.markup.grammar.TokenPart;
import dev.markup.read.Names;
import dev.markup.read.SourceToken;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the parts of a token. ANTLR has no captures, so each fragment is matched again. */
final class PartReader {
  private static final Pattern ESCAPE_IN_VALUE =
      Pattern.compile("\\\\(?:u\\{(\\p{XDigit}{1,6})}|([\"\\\\]))");

  private final Dialect dialect;
  private final MarkupDiagnostics diagnostics;

  /** The joined values of each key that the current token has more than once. */
  private final Map<String, StringBuilder> repeated = new HashMap<>();

  PartReader(Dialect dialect, MarkupDiagnostics diagnostics) {
    this.dialect = dialect;
    this.diagnostics = diagnostics;
  }

  /** Attaches its parts to a token of one line, if it can have any. */
  void attachTo(SourceToken token, Spelling spelling) {
    if (spelling.hasParts()) {
      token.attach(read(spelling, token.sourceSpan(), token.sourceSpan()));
    }
  }

  /**
   * Returns the parts of a token.
   *
   * @param text the token in one line
   * @param place the token in the source
   */
  TokenParts read(Spelling spelling, SourceSpan text, SourceSpan place) {
    KnownTokens known = dialect.spellings().known();
    TokenParts parts = known.find(spelling, text);
    if (parts == null) {
      parts = find(spelling, text, place);
      known.add(spelling, text, parts);
    }
    return parts;
  }

  private TokenParts find(Spelling spelling, SourceSpan text, SourceSpan place) {
    Line line = text.first();
    String name = null;
    Map<String, String> attributes = Map.of();
    for (int index = text.start() + spelling.prefix().length(); index < text.end(); ) {
      int length = name == null ? length(TokenPart.NAME, spelling, line, index, text.end()) : 0;
      if (length > 0) {
        name = Names.at(line, index, index + length);
      } else if (index + 1 < text.end()
          || spelling.has(TokenPart.LANGUAGE)
          || spelling.has(TokenPart.OPTIONS)) {
        attributes = attributes.isEmpty() ? new LinkedHashMap<>() : attributes;
        length = addAttributes(spelling, line.sourceSpan(index, text.end()), attributes, place);
      }
      index += Math.max(1, length);
    }
    if (!repeated.isEmpty()) {
      attributes.replaceAll(
          (key, value) -> repeated.containsKey(key) ? String.valueOf(repeated.remove(key)) : value);
    }
    return new TokenParts(name, attributes);
  }

  /** Reads the part at the start of the rest of a token, and returns its length. */
  private int addAttributes(
      Spelling spelling, SourceSpan rest, Map<String, String> attributes, SourceSpan place) {
    Line line = rest.first();
    int index = rest.start();
    int length = length(TokenPart.ATTRIBUTES, spelling, line, index, rest.end());
    if (length > 0) {
      addList(line.sourceSpan(index, index + length), attributes, place);
      return length;
    }
    length =
        attributes.isEmpty() ? length(TokenPart.LANGUAGE, spelling, line, index, rest.end()) : 0;
    String key = length > 0 ? "language" : "options";
    length = length > 0 ? length : length(TokenPart.OPTIONS, spelling, line, index, rest.end());
    if (length > 0) {
      put(key, line.subSequence(index, index + length), attributes, place);
      if (line.charAt(index) == '[') {
        diagnostics.badAttributes(place, "it is kept as the attribute " + key);
      }
    }
    return length;
  }

  private void addList(SourceSpan list, Map<String, String> attributes, SourceSpan place) {
    Spellings spellings = dialect.spellings();
    Line line = list.first();
    for (int index = list.start(); index < list.end(); ) {
      int end = index + spellings.partLength(TokenPart.ATTRIBUTE, line, index, list.end());
      int keyEnd = index + spellings.partLength(TokenPart.KEY, line, index, end);
      if (keyEnd > index) {
        put(line.subSequence(index, keyEnd), valueIn(line, keyEnd, end), attributes, place);
      } else if (end > index || Character.isLetterOrDigit(line.codePointAt(index))) {
        // An edited ATTRIBUTES has words that are not keys and values.
        end = list.end();
        put("options", line.subSequence(index, end), attributes, place);
      }
      index = Math.max(index + 1, end);
    }
  }

  private String valueIn(Line line, int from, int end) {
    int start = from;
    while (start < end
        && dialect.spellings().partLength(TokenPart.VALUE, line, start, end) != end - start
        && !Character.isLetterOrDigit(line.codePointAt(start))) {
      start++;
    }
    String value = line.subSequence(start, end);
    boolean isQuoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
    return isQuoted
        ? unescaped(value.substring(1, value.length() - 1))
        : value.isEmpty() ? "true" : value;
  }

  /** Any other backslash is itself, as in a Windows path. */
  private static String unescaped(String quoted) {
    return ESCAPE_IN_VALUE
        .matcher(quoted)
        .replaceAll(
            escape -> {
              int c =
                  escape.group(1) == null
                      ? escape.group(2).charAt(0)
                      : Integer.parseInt(escape.group(1), 16);
              return Matcher.quoteReplacement(
                  Character.isValidCodePoint(c) ? Character.toString(c) : escape.group());
            });
  }

  private void put(String key, String value, Map<String, String> attributes, SourceSpan place) {
    String earlier = attributes.putIfAbsent(key, value);
    if (earlier != null) {
      diagnostics.duplicateAttribute(place, key);
      repeated.computeIfAbsent(key, first -> new StringBuilder(earlier)).append(' ').append(value);
    }
  }

  private int length(TokenPart part, Spelling spelling, Line line, int index, int end) {
    return spelling.has(part) ? dialect.spellings().partLength(part, line, index, end) : 0;
  }
}
