package dev.markup.report;

import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Maps source positions to values. Each value applies from its line until the next one starts. */
public final class LineMap<T> {
  private final Map<String, NavigableMap<Integer, T>> byFileAndLine = new HashMap<>();

  /** Indexed only on the first lookup, which never happens for a clean document. */
  private final List<Start<T>> unindexed = new ArrayList<>();

  private record Start<T>(Range position, T value) {}

  /** Starts a value at a position, unless one already starts on that line. */
  public void start(Range position, T value) {
    unindexed.add(new Start<>(position, value));
  }

  public T at(Range position, T defaultValue) {
    for (Start<T> start : unindexed) {
      byFileAndLine
          .computeIfAbsent(start.position.file(), file -> new TreeMap<>())
          .putIfAbsent(start.position.line(), start.value);
    }
    unindexed.clear();
    var found =
        byFileAndLine
            .getOrDefault(position.file(), Collections.emptyNavigableMap())
            .floorEntry(position.line());
    return found == null ? defaultValue : found.getValue();
  }
}
