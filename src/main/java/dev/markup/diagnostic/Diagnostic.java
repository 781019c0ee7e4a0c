package dev.markup.diagnostic;

import dev.markup.tree.Range;
import java.util.Objects;

/**
 * An error, warning or message about a document.
 *
 * @param severity whether the result can still be trusted
 * @param code the kind of problem, for programs
 * @param message what is wrong and how it was interpreted, for people
 * @param fix what to do about it, or an empty string
 * @param range where it is
 * @param excerpt the source line there
 */
public record Diagnostic(
    Severity severity, Code code, String message, String fix, Range range, Excerpt excerpt) {

  /** Checks that nothing is null. */
  public Diagnostic {
    Objects.requireNonNull(severity, "severity");
    Objects.requireNonNull(code, "code");
    Objects.requireNonNull(message, "message");
    Objects.requireNonNull(fix, "fix");
    Objects.requireNonNull(range, "range");
    Objects.requireNonNull(excerpt, "excerpt");
  }

  /** Returns a diagnostic with the usual severity of its code, and no excerpt. */
  public static Diagnostic of(Code code, String message, String fix, Range range) {
    return new Diagnostic(code.severity(), code, message, fix, range, Excerpt.NONE);
  }

  /** Returns whether the severity is {@link Severity#ERROR}. */
  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** Returns one line that editors can jump from: {@code file:line:column: error: … [code]}. */
  @Override
  public String toString() {
    String location = range.toString();
    String text = severity.id() + ": " + message + " [" + code.id() + "]";
    return location.isEmpty() ? text : location + ": " + text;
  }
}
