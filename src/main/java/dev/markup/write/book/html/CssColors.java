package dev.markup.write.book.html;

import dev.markup.book.style.Length;
import dev.markup.text.Colors;
import java.util.stream.Collectors;

/** Adapts a colour that was chosen for white paper to a dark page. */
final class CssColors {
  /** How far a dark colour is mixed with white on a dark page. */
  private static final double LIGHTENING = 0.55;

  private static final double DARK = 128;

  private static final double MAX_GREY_SPREAD = 5.5;

  private CssColors() {}

  static boolean isDark(String color) {
    int[] rgb = color.isEmpty() ? new int[] {255, 255, 255} : Colors.channels(color).toArray();
    return 0.3 * rgb[0] + 0.6 * rgb[1] + 0.1 * rgb[2] < DARK;
  }

  static String lightened(String color) {
    return Colors.of(
        Colors.channels(color).map(channel -> channel + (int) ((255 - channel) * LIGHTENING)));
  }

  /**
   * Returns the most translucent colour that looks the same on white, so that it is a tint on any
   * page.
   */
  static String tint(String color) {
    double alpha = 1 - Colors.channels(color).min().orElse(0) / 255.0;
    // A grey must lighten a dark page.
    if (Colors.channels(color).max().orElse(0) - 255 * (1 - alpha) < MAX_GREY_SPREAD
        && alpha < 0.5) {
      return "rgba(128, 128, 128, " + Length.decimal(2 * alpha) + ")";
    }
    return Colors.channels(color)
        .mapToObj(channel -> Long.toString(Math.round(255 - (255 - channel) / alpha)))
        .collect(Collectors.joining(", ", "rgba(", ", " + Length.decimal(alpha) + ")"));
  }

  /** Like {@link #lightened}, but keeps hues apart, as the tokens of code need. */
  static String brightened(String color) {
    int most = Math.max(1, Colors.channels(color).max().orElse(1));
    int least = Colors.channels(color).min().orElse(0);
    return lightened(
        most < 2 * least
            ? color
            : Colors.of(
                Colors.channels(color)
                    .map(channel -> (channel - least) * 255 / (most - least + 1))));
  }
}
