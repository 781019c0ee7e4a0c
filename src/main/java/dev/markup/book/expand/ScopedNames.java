package dev.markup.book.expand;

import dev.markup.text.NormalForm;
import dev.markup.tree.Range;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Definitions by name. A file sees its own first, then those of the rest of its input. */
final class ScopedNames<T> {
  private final Map<String, Map<String, T>> byFile = new HashMap<>();
  private final Map<String, Map<String, T>> byInput = new HashMap<>();

  /** Adds a definition to each of its two scopes that has none of that name. */
  void add(Range place, String name, T definition) {
    String key = NormalForm.of(name);
    byInput.computeIfAbsent(place.input(), any -> new HashMap<>()).putIfAbsent(key, definition);
    byFile.computeIfAbsent(place.file(), any -> new HashMap<>()).putIfAbsent(key, definition);
  }

  @Nullable T findInFile(Range place, String name) {
    return byFile.getOrDefault(place.file(), Map.of()).get(NormalForm.of(name));
  }

  @Nullable T find(Range place, String name) {
    T own = findInFile(place, name);
    return own != null
        ? own
        : byInput.getOrDefault(place.input(), Map.of()).get(NormalForm.of(name));
  }
}
