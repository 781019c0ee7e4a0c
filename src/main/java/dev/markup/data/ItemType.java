package dev.markup.data;

import java.util.Locale;

/** The kinds of value in a collection. */
public enum ItemType {
  /** Text in quotes. */
  STRING,
  /** A decimal or hexadecimal number, {@code NaN}, {@code +Inf} or {@code -Inf}. */
  NUMBER,
  /** {@code true} or {@code false}. */
  BOOLEAN,
  /** {@code nil}. */
  NIL,
  /** A number with a unit. */
  MEASUREMENT,
  /** A date and a time, with a zone. */
  TIMESTAMP,
  /** A nested collection. */
  COLLECTION;

  private final String id = name().toLowerCase(Locale.ROOT);

  /** Returns its name in the attributes {@code type} and {@code key-type}. */
  public String id() {
    return id;
  }
}
