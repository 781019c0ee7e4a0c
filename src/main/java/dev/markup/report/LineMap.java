package dev.markup.report;

import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Values that each hold for a file from some line on, until the next one. */
public final class LineMap<T> {
  private final Map<String, NavigableMap<Integer, T>> byFileAndLine = new HashMap<>();

  /** They are indexed only when one is asked for, which for a clean document is never. */
  private final List<Start<T>> unindexed = new ArrayList<>();

  private record Start<T>(Range place, T value) {}

  /** Starts a value at a place, unless one starts on that line already. */
  public void start(Range place, T value) {
    unindexed.add(new Start<>(place, value));
  }

  /** Returns the value that holds at a place, or else another. */
  public T at(Range place, T otherwise) {
    for (Start<T> start : unindexed) {
      byFileAndLine
          .computeIfAbsent(start.place.file(), file -> new TreeMap<>())
          .putIfAbsent(start.place.line(), start.value);
    }
    unindexed.clear();
    var found =
        byFileAndLine
            .getOrDefault(place.file(), Collections.emptyNavigableMap())
            .floorEntry(place.line());
    return found == null ? otherwise : found.getValue();
  }
}
