package dev.markup.cli.files;

import java.util.function.Supplier;

/** The arguments ask for something that cannot be done. Nothing has been read or written. */
public final class UsageException extends Exception {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  /** Asks the library for something, and takes its refusal as the arguments' fault. */
  public static <T> T ifRefused(Supplier<T> request) throws UsageException {
    try {
      return request.get();
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
