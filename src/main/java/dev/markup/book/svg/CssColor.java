package dev.markup.book.svg;

import dev.markup.text.Colors;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A colour as {@code #rrggbb}, and its opacity from 0 to 1. */
record CssColor(String hex, double alpha) {
  private static final Pattern FUNCTION = Pattern.compile("(rgb|hsl)a?\\(([^()]*)\\)");
  private static final Pattern WITH_ALPHA =
      Pattern.compile("(#\\p{XDigit}{6})(\\p{XDigit}{2})|(#\\p{XDigit}{3})(\\p{XDigit})");

  /** Reads a name, hexadecimal digits, {@code rgb()}, {@code hsl()} or {@code light-dark()}. */
  static Optional<CssColor> parse(String text) {
    String color = text.strip().toLowerCase(Locale.ROOT);
    Matcher function = FUNCTION.matcher(color);
    Matcher digits = WITH_ALPHA.matcher(color);
    if (color.equals("transparent")) {
      return Optional.of(new CssColor("#000000", 0));
    } else if (color.startsWith("light-dark(")) {
      String light = CssText.split(CssText.arguments(color), ',').get(0);
      return light.startsWith("light-dark(") ? Optional.empty() : parse(light);
    } else if (function.matches()) {
      return ofFunction(function.group(1), function.group(2).strip().split("[\\s,/]+", -1));
    } else if (digits.matches()) {
      boolean isShort = digits.group(1) == null;
      double alpha = Integer.parseInt(digits.group(isShort ? 4 : 2), 16) / (isShort ? 15.0 : 255);
      return Colors.parse(digits.group(isShort ? 3 : 1)).map(hex -> new CssColor(hex, alpha));
    }
    return Colors.parse(color).map(hex -> new CssColor(hex, 1));
  }

  private static Optional<CssColor> ofFunction(String name, String[] arguments) {
    boolean isRgb = name.equals("rgb");
    double[] values =
        Stream.of(arguments)
            .limit(3)
            .mapToDouble(
                one ->
                    CssLength.pixels(one.replace("deg", ""), Double.NaN, isRgb ? 255 : 100)
                        .orElse(Double.NaN))
            .toArray();
    if (values.length < 3 || Arrays.stream(values).anyMatch(Double::isNaN)) {
      return Optional.empty();
    }
    String hex =
        Colors.of(
            IntStream.range(0, 3)
                .mapToDouble(i -> isRgb ? values[i] : 255 * channelOfHsl(values, i))
                .mapToInt(channel -> (int) Math.round(clamp(channel, 255))));
    return Optional.of(
        new CssColor(hex, arguments.length > 3 ? clamp(CssLength.factor(arguments[3], 1), 1) : 1));
  }

  /** A channel is full within 60° of its own hue, and falls to nothing at 120°. */
  private static double channelOfHsl(double[] hsl, int channel) {
    double lightness = clamp(hsl[2] / 100, 1);
    double chroma = (1 - Math.abs(2 * lightness - 1)) * clamp(hsl[1] / 100, 1);
    double distance = Math.abs(Math.IEEEremainder(hsl[0] - 120 * channel, 360));
    return lightness + chroma * (clamp(2 - distance / 60, 1) - 0.5);
  }

  static double clamp(double value, double max) {
    return Math.max(0, Math.min(max, value));
  }
}
