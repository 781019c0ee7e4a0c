package dev.markup.text;

import java.util.function.IntUnaryOperator;

/** A search that remembers its result, so that many openers before one closer cost one scan. */
public final class CachedSearch {
  private final IntUnaryOperator search;
  private int searchedFrom = Integer.MAX_VALUE;
  private int found;

  /** {@code search} returns the first match at or after an offset, or -1. */
  public CachedSearch(IntUnaryOperator search) {
    this.search = search;
  }

  /** Returns the first match from an offset on, or -1. */
  public int next(int from) {
    if (from < searchedFrom || (found >= 0 && from > found)) {
      searchedFrom = from;
      found = search.applyAsInt(from);
    }
    return found;
  }
}
