package dev.markup.read.markup;

import dev.markup.diagnostic.Code;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Suppresses repeated diagnostics, and those that only follow from the nesting limit. */
final class DiagnosticFilter {
  /** The codes reported in the current paragraph, and in each enclosing one. */
  private final Deque<Set<Code>> reported = new ArrayDeque<>();

  /** By code, how many closers will look stray because their openers were nested too deeply. */
  private final Map<Code, Long> expectedStrays = new EnumMap<>(Code.class);

  private boolean blockIsTooDeep;

  DiagnosticFilter() {
    enterSubdocument();
  }

  void startTopLevelBlock() {
    blockIsTooDeep = false;
  }

  void startParagraph() {
    reported.getFirst().clear();
  }

  void enterSubdocument() {
    reported.push(EnumSet.noneOf(Code.class));
  }

  void leaveSubdocument() {
    reported.pop();
  }

  /** Records that an opener was read as text, so its closer will look stray. */
  void expectStray(Code code) {
    expectedStrays.merge(code, 1L, Long::sum);
  }

  /** Uses up one expected stray closer. Returns false if none was expected. */
  boolean consumeExpectedStray(Code code) {
    boolean expected = expectedStrays.getOrDefault(code, 0L) > 0;
    if (expected) {
      expectedStrays.merge(code, -1L, Long::sum);
    }
    return expected;
  }

  /** Returns whether to report a diagnostic, and records it. */
  boolean shouldReport(Code code) {
    if (blockIsTooDeep) {
      return false;
    }
    blockIsTooDeep = code == Code.NESTING_LIMIT;
    // None of these belongs to a paragraph.
    return blockIsTooDeep
        || code == Code.UNCLOSED_SECTION
        || code == Code.UNCLOSED_CODE_BLOCK
        || reported.getFirst().add(code);
  }
}
