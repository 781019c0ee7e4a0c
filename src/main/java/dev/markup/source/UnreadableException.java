package dev.markup.source;

import dev.markup.diagnostic.Diagnostic;

/** Stops reading at a fault that nothing can be recovered from. It never leaves the library. */
public final class UnreadableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Diagnostic diagnostic;

  /** Takes the error to report. */
  public UnreadableException(Diagnostic diagnostic) {
    super(diagnostic.toString(), null, false, false);
    this.diagnostic = diagnostic;
  }

  /** Returns the error to report. */
  public Diagnostic diagnostic() {
    return diagnostic;
  }
}
