package dev.markup.cli;

/** The arguments ask for something that cannot be done. Nothing has been read or written. */
final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  UsageException(String message) {
    super(message);
  }
}
