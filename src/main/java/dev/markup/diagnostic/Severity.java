package dev.markup.diagnostic;

import java.util.Locale;

/** How far a result can be trusted despite a diagnostic. */
public enum Severity {
  /** Nothing is wrong. It is a message from the document itself. */
  INFO,
  /** Something is doubtful. The message says how it was interpreted. */
  WARNING,
  /** Something is wrong. The result is at best a repair. */
  ERROR;

  /** Returns the name that messages use: {@code info}, {@code warning} or {@code error}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
