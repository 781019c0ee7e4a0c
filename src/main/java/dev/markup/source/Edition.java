package dev.markup.source;

import dev.markup.options.ReadOptions;

/** How much of edition 2 applies to a book, from the least. */
public enum Edition {
  FIRST,
  /** Its tags have their meanings, as GFM's alerts and formulas need, and nothing else changes. */
  NEW_TAGS,
  SECOND;

  public static Edition of(ReadOptions options) {
    return options.edition() == 2 ? SECOND : options.markdown().equals("gfm") ? NEW_TAGS : FIRST;
  }

  public Edition atLeast(Edition other) {
    return compareTo(other) < 0 ? other : this;
  }
}
