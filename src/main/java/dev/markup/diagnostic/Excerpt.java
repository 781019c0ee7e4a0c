package dev.markup.diagnostic;

import java.util.Objects;

/**
 * The source line where a diagnostic starts. Of a long line it holds the part around the fault,
 * with {@code …} for what is left out.
 *
 * @param text the characters as typed, control characters included
 * @param firstColumn the column of the line that the first character stands for
 */
public record Excerpt(String text, int firstColumn) {
  /** The excerpt of a diagnostic whose source is not at hand. */
  public static final Excerpt NONE = new Excerpt("", 1);

  /** Checks that the text is not null. */
  public Excerpt {
    Objects.requireNonNull(text, "text");
  }
}
