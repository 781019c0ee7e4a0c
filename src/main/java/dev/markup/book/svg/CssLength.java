package dev.markup.book.svg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts the lengths of CSS and SVG to pixels. */
final class CssLength {
  static final double DEFAULT_FONT_SIZE = 16;
  static final String NUMBER = "[+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d{1,2})?";

  private static final Pattern LENGTH = Pattern.compile("(" + NUMBER + ")([a-zA-Z]*|%)");
  private static final Map<String, Double> PIXELS =
      Map.of(
          "",
          1.0,
          "px",
          1.0,
          "pt",
          96.0 / 72,
          "pc",
          16.0,
          "in",
          96.0,
          "cm",
          96 / 2.54,
          "mm",
          96 / 25.4,
          "q",
          96 / 101.6,
          "rem",
          DEFAULT_FONT_SIZE);

  private CssLength() {}

  /**
   * Returns a length in pixels, or nothing if it is not one.
   *
   * @param whole what 100% is, or NaN if percentages are not wanted
   */
  static OptionalDouble pixels(String length, double fontSize, double whole) {
    Matcher parts = LENGTH.matcher(length.strip());
    if (!parts.matches()) {
      return OptionalDouble.empty();
    }
    String unit = parts.group(2).toLowerCase(Locale.ROOT);
    double pixels =
        Double.parseDouble(parts.group(1))
            * switch (unit) {
              case "em" -> fontSize;
              case "ex", "ch" -> fontSize / 2;
              case "%" -> whole / 100;
              default -> PIXELS.getOrDefault(unit, Double.NaN);
            };
    return Math.abs(pixels) < 1e9 ? OptionalDouble.of(pixels) : OptionalDouble.empty();
  }

  /** Reads a number or a percentage as a factor. */
  static double factor(String value, double otherwise) {
    return pixels(value, Double.NaN, 1).orElse(otherwise);
  }

  static String text(double number) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(7))
        .stripTrailingZeros()
        .toPlainString();
  }
}
