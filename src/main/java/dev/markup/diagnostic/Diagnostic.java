package dev.markup.diagnostic;

import dev.markup.tree.Range;

/**
 * One fault of a document.
 *
 * @param severity whether the result can still be trusted
 * @param code the kind of fault, for programs
 * @param message what is wrong and how it was taken, for people
 * @param fix what to do about it, or an empty string
 * @param range where it is
 * @param excerpt the source line there
 */
public record Diagnostic(
    Severity severity, Code code, String message, String fix, Range range, Excerpt excerpt) {

  /** Returns a diagnostic with the usual severity of its code, and no excerpt. */
  public static Diagnostic of(Code code, String message, String fix, Range range) {
    return new Diagnostic(code.severity(), code, message, fix, range, Excerpt.NONE);
  }

  /** Returns whether the severity is {@link Severity#ERROR}. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns this diagnostic as an error if it is a warning, and else as it is. */
  public Diagnostic strictly() {
    return severity == Severity.WARNING
        ? new Diagnostic(Severity.ERROR, code, message, fix, range, excerpt)
        : this;
  }

  /** Returns this diagnostic with other advice. */
  public Diagnostic withFix(String newFix) {
    return new Diagnostic(severity, code, message, newFix, range, excerpt);
  }

  /** Returns this diagnostic at another place. */
  public Diagnostic at(Range newRange, Excerpt newExcerpt) {
    return new Diagnostic(severity, code, message, fix, newRange, newExcerpt);
  }

  /** Returns one line that editors can jump from: {@code file:line:column: error: … [code]}. */
  @Override
  public String toString() {
    String place = range.toString();
    String fault = severity.id() + ": " + message + " [" + code.id() + "]";
    return place.isEmpty() ? fault : place + ": " + fault;
  }
}
