package dev.markup.options;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** The fields of an options class. They never change once an options object holds them. */
abstract class Copyable<T extends Copyable<T>> implements Cloneable {
  @SuppressWarnings("unchecked")
  final T copyWith(Consumer<T> change) {
    try {
      T copy = (T) clone();
      change.accept(copy);
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> more = new LinkedHashMap<>(map);
    more.put(key, Objects.requireNonNull(value, key));
    return Collections.unmodifiableMap(more);
  }
}
