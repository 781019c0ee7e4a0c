package dev.markup.cli;

/** How a run went. */
enum Status {
  /** Done, perhaps with warnings. */
  DONE(0),
  /** A document has errors. */
  FAULTY(1),
  /** The usage is wrong, or the machine refused something. */
  TROUBLE(2);

  private final int exitCode;

  Status(int exitCode) {
    this.exitCode = exitCode;
  }

  int exitCode() {
    return exitCode;
  }

  Status worse(Status other) {
    return other.exitCode > exitCode ? other : this;
  }
}
