package dev.markup.data;

import dev.markup.tree.Range;
import java.util.Objects;

/**
 * An item is missing, or is not what the caller asked for. The message starts with the location.
 */
public final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Range range;

  DataException(Range range, String problem) {
    super(range.equals(Range.NONE) ? problem : range + ": " + problem);
    this.range = range;
  }

  /** Returns the location of the item, or of the collection that lacks it. */
  public Range range() {
    return Objects.requireNonNullElse(range, Range.NONE);
  }
}
