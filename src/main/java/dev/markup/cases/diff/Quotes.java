package dev.markup.cases.diff;

import dev.markup.report.Messages;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Quotes the part of a text where it differs from another. */
final class Quotes {
  private static final int CONTEXT_BEFORE = 30;
  private static final int MAX_QUOTE_LENGTH = 80;

  private Quotes() {}

  static String aroundDifference(String text, @Nullable String otherText) {
    int same = otherText == null ? 0 : Arrays.mismatch(text.toCharArray(), otherText.toCharArray());
    // Non-ASCII characters can look alike, or be invisible.
    boolean isUnclear =
        otherText != null && same >= 0 && same < text.length() && text.charAt(same) > '~';
    String code =
        isUnclear
            ? String.format(Locale.ROOT, ", with U+%04X where they differ", text.codePointAt(same))
            : "";
    return quoted(text, same + CONTEXT_BEFORE < MAX_QUOTE_LENGTH ? 0 : same - CONTEXT_BEFORE)
        + code;
  }

  static String quoted(String text, int from) {
    int to = Math.min(text.length(), from + MAX_QUOTE_LENGTH);
    return (from > 0 ? "…" : "")
        + Messages.quoted(text.substring(from, to))
        + (to < text.length() ? "…" : "");
  }
}
