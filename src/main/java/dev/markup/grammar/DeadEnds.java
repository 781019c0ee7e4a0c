package dev.markup.grammar;

import dev.markup.source.Line;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.dfa.DFAState;
import org.jspecify.annotations.Nullable;

/**
 * Remembers where a {@link TokenMatcher} has read far into a line in vain. Without it, a rule such
 * as {@code '@' .*? ';'} would take quadratic time on a line of {@code @}s. One reader owns each.
 */
public final class DeadEnds {
  /** Shorter attempts are repeated. Only every so many positions are kept. */
  static final int MIN_LENGTH = 64;

  private final Map<Integer, Set<DFAState>> statesByIndex = new HashMap<>();
  private @Nullable Line line;

  @SuppressWarnings("ReferenceEquality")
  boolean hasAnyIn(Line in) {
    return in == line;
  }

  /** Takes an index of the line that {@link #hasAnyIn} is true for. */
  boolean has(int index, DFAState state) {
    return isKept(index) && statesByIndex.getOrDefault(index, Set.of()).contains(state);
  }

  @SuppressWarnings("ReferenceEquality")
  void add(Line in, int index, DFAState state) {
    if (in != line) {
      statesByIndex.clear();
      line = in;
    }
    if (isKept(index)) {
      statesByIndex
          .computeIfAbsent(index, none -> Collections.newSetFromMap(new IdentityHashMap<>(2)))
          .add(state);
    }
  }

  /** Two in a row, since one of them may be inside a surrogate pair. */
  private static boolean isKept(int index) {
    return index % MIN_LENGTH < 2;
  }
}
