package dev.markup.book.style;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A font size, or the size of a picture.
 *
 * @param amount points, or if it is relative a factor
 */
public record Length(double amount, Unit unit) {
  /** For a font, a share of the outer size and a number of ems are the same. */
  public enum Unit {
    POINTS,
    EMS,
    SHARE
  }

  /** A pixel is a 96th of an inch, as in CSS. */
  public static final double POINTS_PER_PIXEL = 0.75;

  private static final double POINTS_PER_INCH = 72;
  private static final Pattern SYNTAX =
      Pattern.compile("(\\d{1,5}(?:\\.\\d*)?|\\.\\d+) ?(pt|px|mm|cm|in|em|ex|%)");

  /** Reads a size above zero in pt, px, mm, cm, in, em, ex or %. */
  public static Optional<Length> parse(String text) {
    Matcher size = SYNTAX.matcher(text.strip().toLowerCase(Locale.ROOT));
    double amount = size.matches() ? Double.parseDouble(size.group(1)) : 0;
    if (amount < 0.01) {
      return Optional.empty();
    }
    return Optional.of(
        switch (size.group(2)) {
          case "pt" -> new Length(amount, Unit.POINTS);
          case "px" -> new Length(amount * POINTS_PER_PIXEL, Unit.POINTS);
          case "mm" -> new Length(amount * POINTS_PER_INCH / 25.4, Unit.POINTS);
          case "cm" -> new Length(amount * POINTS_PER_INCH / 2.54, Unit.POINTS);
          case "in" -> new Length(amount * POINTS_PER_INCH, Unit.POINTS);
          case "em" -> new Length(amount, Unit.EMS);
          case "ex" -> new Length(amount / 2, Unit.EMS);
          default -> new Length(amount / 100, Unit.SHARE);
        });
  }

  /** Returns a number with at most three decimals, in any locale. */
  public static String decimal(double number) {
    return BigDecimal.valueOf(number)
        .setScale(3, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns the size in points, given the size that it may be relative to. */
  public double points(double whole) {
    return isRelative() ? amount * whole : amount;
  }

  public boolean isRelative() {
    return unit != Unit.POINTS;
  }
}
