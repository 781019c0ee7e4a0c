package dev.markup.book.bind;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What files define by name. A file sees its own first, then those of the rest of its input. */
final class Defined<T> {
  private final Inputs inputs;
  private final Map<List<String>, T> byFileAndName = new LinkedHashMap<>();
  private final Map<List<String>, T> byInputAndName = new HashMap<>();

  Defined(Inputs inputs) {
    this.inputs = inputs;
  }

  /** Takes a definition, unless its file has one of that name already, which it returns. */
  @Nullable T add(String file, String name, T definition) {
    byInputAndName.putIfAbsent(List.of(inputs.of(file), name), definition);
    return byFileAndName.putIfAbsent(List.of(file, name), definition);
  }

  @Nullable T find(String file, String name) {
    T own = byFileAndName.get(List.of(file, name));
    return own != null ? own : byInputAndName.get(List.of(inputs.of(file), name));
  }

  /** Returns all that were taken, in order. */
  Collection<T> all() {
    return byFileAndName.values();
  }
}
