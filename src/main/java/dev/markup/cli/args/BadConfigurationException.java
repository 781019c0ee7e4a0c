package dev.markup.cli.args;

import dev.markup.cli.job.ExitStatus;

/** The configuration or the grammar has errors, which have already been reported. */
public final class BadConfigurationException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final ExitStatus status;

  BadConfigurationException(ExitStatus status) {
    this.status = status;
  }

  public ExitStatus status() {
    return status;
  }
}
