package dev.markup.read.markup;

import dev.markup.diagnostic.Code;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** Tells a new fault from a repeat, and from an echo of the nesting limit. */
final class FaultFilter {
  /** The codes reported in the current paragraph, and in each one that holds it. */
  private final Deque<Set<Code>> reported = new ArrayDeque<>();

  /** How many closers will look stray because their openers were too deep, by their code. */
  private final Map<Code, Long> expectedStrays = new EnumMap<>(Code.class);

  private boolean blockIsTooDeep;

  FaultFilter() {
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

  /** Expects a stray closer, for an opener that was read as text. */
  void expectStray(Code code) {
    expectedStrays.merge(code, 1L, Long::sum);
  }

  /** Returns whether a stray closer was expected, and counts it off if so. */
  boolean excusesStray(Code code) {
    boolean expected = expectedStrays.getOrDefault(code, 0L) > 0;
    if (expected) {
      expectedStrays.merge(code, -1L, Long::sum);
    }
    return expected;
  }

  /** Returns whether a fault is to be reported, and remembers it. */
  boolean admits(Code code) {
    if (blockIsTooDeep) {
      return false;
    }
    blockIsTooDeep = code == Code.NESTING_LIMIT;
    // Neither of these belongs to a paragraph.
    return blockIsTooDeep || code == Code.UNCLOSED_SECTION || reported.getFirst().add(code);
  }
}
