package dev.markup.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses numbers as they are written in a tree. */
final class Numbers {
  /** Parsing a {@link BigDecimal} takes time quadratic in its digits. */
  static final int MAX_LENGTH = 1000;

  private static final Pattern HEXADECIMAL =
      Pattern.compile("(?i)([+-]?)0x([0-9a-f]*)(?:\\.([0-9a-f]*))?(?:p([+-]?\\d+))?");

  /** Far beyond the range of a double, and still quick to compute. */
  private static final int MAX_BINARY_EXPONENT = 20_000;

  private Numbers() {}

  /** Throws {@link NumberFormatException} if the text is not a finite number. */
  static BigDecimal exact(String text) {
    Matcher hex = HEXADECIMAL.matcher(text);
    if (!hex.matches()) {
      return new BigDecimal(text);
    }
    String fraction = Objects.requireNonNullElse(hex.group(3), "");
    long exponent =
        Long.parseLong(Objects.requireNonNullElse(hex.group(4), "0")) - 4L * fraction.length();
    if (exponent < -MAX_BINARY_EXPONENT || exponent > MAX_BINARY_EXPONENT) {
      throw new NumberFormatException(text);
    }
    BigDecimal digits = new BigDecimal(new BigInteger(hex.group(1) + hex.group(2) + fraction, 16));
    BigDecimal power = new BigDecimal(BigInteger.ONE.shiftLeft((int) Math.abs(exponent)));
    return exponent < 0 ? digits.divide(power) : digits.multiply(power);
  }

  /** Returns the nearest double. A finite number that is too large for one is rejected. */
  static double nearest(String text) {
    return switch (text) {
      case "NaN" -> Double.NaN;
      case "+Inf" -> Double.POSITIVE_INFINITY;
      case "-Inf" -> Double.NEGATIVE_INFINITY;
      default -> {
        double value = exact(text).doubleValue();
        if (Double.isInfinite(value)) {
          throw new NumberFormatException(text);
        }
        // A BigDecimal has no negative zero.
        yield Math.copySign(value, text.startsWith("-") ? -1.0 : 1.0);
      }
    };
  }
}
