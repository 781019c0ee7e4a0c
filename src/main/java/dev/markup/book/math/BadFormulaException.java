package dev.markup.book.math;

/** A formula cannot be published. The message says why, as a clause. */
public final class BadFormulaException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String fix;
  private final String word;

  BadFormulaException(String reason, String fix) {
    this("", reason, fix);
  }

  /** The message starts with the word. */
  BadFormulaException(String word, String reason, String fix) {
    super((word + " " + reason).strip());
    this.word = word;
    this.fix = fix;
  }

  public String fix() {
    return fix;
  }

  /** Returns the command or the environment that is wrong, or an empty string. */
  public String word() {
    return word;
  }
}
