package dev.markup.text;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import dev.markup.tree.Node;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;

/** Replaces characters that a format cannot represent with U+FFFD, and warns once per node. */
public final class CharacterFilter {
  private static final char REPLACEMENT = 0xFFFD;

  /**
   * The characters that every format supports. A table has no branch for the processor to guess.
   */
  private static final boolean[] IS_COMMON = new boolean[Character.MAX_VALUE + 1];

  static {
    IS_COMMON['\n'] = true;
    Arrays.fill(IS_COMMON, ' ', '~' + 1, true);
    Arrays.fill(IS_COMMON, '\u00a0', '\u0250', true);
    Arrays.fill(IS_COMMON, '\u2010', '\u2028', true);
  }

  private final String format;
  private final IntPredicate carries;

  /** {@code carries} tests whether the format supports a character that not all formats do. */
  public CharacterFilter(String format, IntPredicate carries) {
    this.format = format;
    this.carries = carries;
  }

  /** Filters the values of attributes. */
  public Map<String, String> fit(Map<String, String> attributes, Node owner, Reporter reporter) {
    if (attributes.isEmpty()) {
      return attributes;
    }
    for (String value : attributes.values()) {
      int first = indexOfUnwritable(value, 0);
      if (first >= 0) {
        reporter.report(warning(value.charAt(first), owner));
        Map<String, String> fitted = new LinkedHashMap<>(attributes);
        fitted.replaceAll((name, any) -> replaced(any));
        return fitted;
      }
    }
    return attributes;
  }

  /** Returns a text node's filtered text. */
  public String fit(Node text, Reporter reporter) {
    int first = indexOfUnwritable(text.text(), 0);
    if (first < 0) {
      return text.text();
    }
    char culprit = text.text().charAt(first);
    reporter.reportCharacter(warning(culprit, text), culprit);
    return replaced(text.text());
  }

  /** Returns whether a text needs no filtering. */
  public boolean accepts(String text) {
    return indexOfUnwritable(text, 0) < 0;
  }

  /** Filters a text without a warning. */
  public String replaced(String text) {
    char[] chars = text.toCharArray();
    for (int i = indexOfUnwritable(text, 0); i >= 0; i = indexOfUnwritable(text, i + 1)) {
      chars[i] = REPLACEMENT;
    }
    return new String(chars);
  }

  private int indexOfUnwritable(String text, int from) {
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!IS_COMMON[c] && !isWritable(text, i)) {
        return i;
      }
    }
    return -1;
  }

  /** An unpaired surrogate cannot be encoded in UTF-8, whatever the format. */
  private boolean isWritable(String text, int index) {
    char c = text.charAt(index);
    if (Character.isHighSurrogate(c)) {
      return index + 1 < text.length() && Character.isLowSurrogate(text.charAt(index + 1));
    } else if (Character.isLowSurrogate(c)) {
      return index > 0 && Character.isHighSurrogate(text.charAt(index - 1));
    }
    return carries.test(c);
  }

  private Diagnostic warning(char c, Node owner) {
    return Diagnostic.of(
        Code.UNWRITABLE_CHARACTER,
        String.format(
            Locale.ROOT,
            "%s cannot carry the character U+%04X, so it is written as U+FFFD",
            format,
            (int) c),
        "remove the character, which most editors do not show",
        owner.range());
  }
}
