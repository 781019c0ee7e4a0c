package dev.markup.book.style;

import org.jspecify.annotations.Nullable;

/**
 * What sets a block off from the text around it.
 *
 * @param background {@code #rrggbb}, or empty
 * @param border the colour of a bar at the side where lines start, or empty
 */
public record Frame(String background, String border, @Nullable Length indent) {
  public static final Frame NONE = new Frame("", "", null);

  public boolean isVisible() {
    return !background.isEmpty() || !border.isEmpty();
  }
}
