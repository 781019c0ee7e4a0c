package dev.markup.book.bind;

import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What files define by name. A file sees its own first, then those of the rest of its input. */
final class Defined<T> {
  private final Map<String, Map<String, T>> byFile = new HashMap<>();
  private final Map<String, Map<String, T>> byInput = new HashMap<>();
  private final List<T> all = new ArrayList<>();

  /** Takes a definition, unless its file has one of that name already, which it returns. */
  @Nullable T add(Range place, String name, T definition) {
    namesIn(byInput, place.input()).putIfAbsent(name, definition);
    T earlier = namesIn(byFile, place.file()).putIfAbsent(name, definition);
    if (earlier == null) {
      all.add(definition);
    }
    return earlier;
  }

  @Nullable T find(Range place, String name) {
    T own = namesIn(byFile, place.file()).get(name);
    return own != null ? own : namesIn(byInput, place.input()).get(name);
  }

  /** Returns all that were taken, in order. */
  List<T> all() {
    return all;
  }

  private Map<String, T> namesIn(Map<String, Map<String, T>> scopes, String scope) {
    return scopes.computeIfAbsent(scope, any -> new HashMap<>());
  }
}
