package dev.markup.tree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A run of text. An {@link Element} joins adjacent runs and drops empty ones.
 *
 * @param text the characters, with all escapes resolved
 * @param range where the run is in its input
 */
public record Text(String text, Range range) implements Node {
  /** Checks that nothing is null. */
  public Text {
    Objects.requireNonNull(text, "text");
    Objects.requireNonNull(range, "range");
  }

  /** Returns a run of text that comes from no input. */
  public static Text of(String text) {
    return new Text(text, Range.NONE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return '"' + text + '"';
  }
}
