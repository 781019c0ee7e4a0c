package dev.markup.lsp.feature;

/** A request cannot be met. The message tells the user why. */
public final class RefusedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RefusedException(String reason) {
    super(reason);
  }
}
