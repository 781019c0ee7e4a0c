package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;

/** A file that describes a case cannot be used. */
public final class BadCaseException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  BadCaseException(Diagnostic diagnostic) {
    super(diagnostic.toString());
    this.diagnostic = diagnostic;
  }

  /** Returns the fault, with its place. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
