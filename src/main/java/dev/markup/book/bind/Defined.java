package dev.markup.book.bind;

import dev.markup.tree.Range;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What files define by name. A file sees its own first, then those of the rest of its input. */
final class Defined<T> {

  private final Map<List<String>, T> byFileAndName = new LinkedHashMap<>();
  private final Map<List<String>, T> byInputAndName = new HashMap<>();

  /** Takes a definition, unless its file has one of that name already, which it returns. */
  @Nullable T add(Range place, String name, T definition) {
    byInputAndName.putIfAbsent(List.of(place.input(), name), definition);
    return byFileAndName.putIfAbsent(List.of(place.file(), name), definition);
  }

  @Nullable T find(Range place, String name) {
    T own = byFileAndName.get(List.of(place.file(), name));
    return own != null ? own : byInputAndName.get(List.of(place.input(), name));
  }

  /** Returns all that were taken, in order. */
  Collection<T> all() {
    return byFileAndName.values();
  }
}
