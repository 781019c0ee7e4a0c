package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;

/** One of a golden case's files is invalid. */
public final class BadCaseException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  BadCaseException(Diagnostic diagnostic) {
    super(diagnostic.toString());
    this.diagnostic = diagnostic;
  }

  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
