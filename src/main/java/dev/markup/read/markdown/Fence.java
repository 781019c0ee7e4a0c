package dev.markup.read.markdown;

import org.jspecify.annotations.Nullable;

/**
 * A row that could open fenced code, in its parts. The last two may be empty.
 *
 * @param signs the backticks or tildes
 */
record Fence(Row signs, Row language, Row attributes) {
  private static final int FEWEST_SIGNS = 3;

  /** Returns the fence that a row is, at any indentation, or null. */
  static @Nullable Fence at(Row row) {
    char sign = row.first();
    int afterSigns = sign == '`' || sign == '~' ? row.afterRun(sign, row.indent()) : 0;
    if (afterSigns - row.indent() < FEWEST_SIGNS) {
      return null;
    }
    Row rest = row.from(afterSigns).trimmed();
    int attributes = AttributeBlock.startOfFinal(rest.text());
    return rest.indexOf(sign, 0) >= 0
        ? null
        : new Fence(
            row.between(row.indent(), afterSigns),
            rest.to(attributes).trimmed(),
            rest.from(attributes));
  }

  /** Returns whether it is only signs, and so could close fenced code too. */
  boolean isBare() {
    return language.isBlank() && attributes.isBlank();
  }
}
