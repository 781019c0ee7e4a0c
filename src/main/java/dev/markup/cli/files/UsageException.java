package dev.markup.cli.files;

import java.util.function.Supplier;

/** The command-line arguments are invalid. Nothing has been read or written. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** Calls the library, and converts an illegal argument or state to a usage error. */
  public static <T> T wrapping(Supplier<T> call) throws UsageException {
    try {
      return call.get();
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
