package dev.markup.report;

import dev.markup.diagnostic.Diagnostic;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Ends a conversion with no output. It never leaves the library. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Diagnostic error;

  /** For an error that is already reported. */
  public StoppedException() {
    super(null, null, false, false);
    this.error = null;
  }

  /** For an error that belongs to no input. */
  public StoppedException(Diagnostic error) {
    super(error.message(), null, false, false);
    this.error = error;
  }

  public Optional<Diagnostic> unreportedError() {
    return Optional.ofNullable(error);
  }
}
