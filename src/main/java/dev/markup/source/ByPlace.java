package dev.markup.source;

import dev.markup.tree.Range;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Values that each hold for a file from some line on, until the next one. */
public final class ByPlace<T> {
  private final Map<String, NavigableMap<Integer, T>> byFileAndLine = new HashMap<>();

  /** Starts a value at a place, unless one starts on that line already. */
  public void start(Range place, T value) {
    byFileAndLine
        .computeIfAbsent(place.file(), file -> new TreeMap<>())
        .putIfAbsent(place.line(), value);
  }

  /** Returns the value that holds at a place, or else another. */
  public T at(Range place, T otherwise) {
    var found =
        byFileAndLine
            .getOrDefault(place.file(), Collections.emptyNavigableMap())
            .floorEntry(place.line());
    return found == null ? otherwise : found.getValue();
  }
}
