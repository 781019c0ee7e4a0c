package dev.markup.read.markdown.inline;

import dev.markup.read.markdown.syntax.MarkdownText;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the ends of code spans. An index of backtick runs avoids a search from each opener. */
public final class CodeSpanMatcher {
  private final String text;
  private @Nullable Map<Integer, NavigableSet<Integer>> runsByLength;

  public CodeSpanMatcher(String text) {
    this.text = text;
  }

  /** Returns the end of the next backtick run as long as the one at an offset, or -1. */
  public int endOfCode(int start) {
    int length = MarkdownText.afterRun(text, start) - start;
    int next = text.indexOf('`', start + length);
    if (next >= 0 && MarkdownText.afterRun(text, next) - next != length) {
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
          at = text.indexOf('`', MarkdownText.afterRun(text, at))) {
        runsByLength
            .computeIfAbsent(MarkdownText.afterRun(text, at) - at, any -> new TreeSet<>())
            .add(at);
      }
    }
    return runsByLength;
  }
}
