package dev.markup.read.markdown;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the ends of a text's code spans, without a search from each opener. */
final class Backticks {
  private final String text;
  private @Nullable Map<Integer, NavigableSet<Integer>> runsByLength;

  Backticks(String text) {
    this.text = text;
  }

  /** Returns the end of the next run that is as long as the one at an offset, or -1. */
  int endOfCode(int start) {
    int length = Spelling.afterRun(text, start) - start;
    int next = text.indexOf('`', start + length);
    if (next >= 0 && Spelling.afterRun(text, next) - next != length) {
      Integer closer = runs().getOrDefault(length, Collections.emptyNavigableSet()).ceiling(next);
      next = closer == null ? -1 : closer;
    }
    return next < 0 ? -1 : next + length;
  }

  private Map<Integer, NavigableSet<Integer>> runs() {
    if (runsByLength == null) {
      runsByLength = new HashMap<>();
      for (int at = text.indexOf('`');
          at >= 0;
          at = text.indexOf('`', Spelling.afterRun(text, at))) {
        runsByLength
            .computeIfAbsent(Spelling.afterRun(text, at) - at, any -> new TreeSet<>())
            .add(at);
      }
    }
    return runsByLength;
  }
}
