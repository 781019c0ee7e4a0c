package dev.markup.cli.job;

/** The outcome of a run, with its exit code. */
public enum ExitStatus {
  /** Done, perhaps with warnings. */
  SUCCESS(0),
  /** A document has errors, or a check or a test failed. */
  FAILURE(1),
  /** A usage error, an I/O error or a crash. */
  FATAL(2);

  private final int exitCode;

  ExitStatus(int exitCode) {
    this.exitCode = exitCode;
  }

  public int exitCode() {
    return exitCode;
  }

  ExitStatus worse(ExitStatus other) {
    return other.exitCode > exitCode ? other : this;
  }
}
