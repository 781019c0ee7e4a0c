package dev.markup.book.math;

/** A formula cannot be published. The message says why, as a clause. */
public final class BadFormulaException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String fix;

  BadFormulaException(String reason, String fix) {
    super(reason);
    this.fix = fix;
  }

  public String fix() {
    return fix;
  }
}
