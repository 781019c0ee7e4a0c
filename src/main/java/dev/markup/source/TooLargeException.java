package dev.markup.source;

/**
 * Stops a writer whose document has grown past the size limit. The error is already reported. It
 * never leaves the library.
 */
public final class TooLargeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TooLargeException() {
    super("the document exceeds the size limit", null, false, false);
  }
}
