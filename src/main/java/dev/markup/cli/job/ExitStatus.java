package dev.markup.cli.job;

/** How a run went. */
public enum ExitStatus {
  /** Done, perhaps with warnings. */
  DONE(0),
  /** A document has errors. */
  FAULTY(1),
  /** The usage is wrong, or the machine refused something. */
  TROUBLE(2);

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
