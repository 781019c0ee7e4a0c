package dev.markup.options;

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
}
