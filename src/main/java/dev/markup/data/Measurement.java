package dev.markup.data;

import java.math.BigDecimal;
import java.util.Objects;

/**
 * A number with a unit, such as {@code 20mm}. No unit is converted to another.
 *
 * @param amount the number, with as many decimal places as were written
 * @param unit the unit as it was written
 */
public record Measurement(BigDecimal amount, String unit) {
  /** Checks that nothing is null. */
  public Measurement {
    Objects.requireNonNull(amount, "amount");
    Objects.requireNonNull(unit, "unit");
  }

  /** Returns a string for debugging, such as {@code 20mm}. Its format may change. */
  @Override
  public String toString() {
    return amount + unit;
  }
}
