package dev.markup.diagnostic;

import java.util.Objects;

/**
 * The source line where a diagnostic starts. A long line is cut to the part around the problem,
 * with {@code …} for what is left out.
 *
 * @param text the characters as typed, control characters included
 * @param firstColumn the source column of the first character
 */
public record Excerpt(String text, int firstColumn) {
  /** The excerpt of a diagnostic whose source is not available. */
  public static final Excerpt NONE = new Excerpt("", 1);

  /** Checks that the text is not null. */
  public Excerpt {
    Objects.requireNonNull(text, "text");
  }
}
