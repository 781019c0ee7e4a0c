package dev.markup.report;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Excerpt;
import dev.markup.diagnostic.Severity;
import dev.markup.tree.Range;
import java.util.function.Consumer;

/** Makes changed copies of diagnostics. */
public final class Diagnostics {
  private Diagnostics() {}

  /** Returns a warning as an error, and anything else as it is. */
  public static Diagnostic strictly(Diagnostic found) {
    return found.severity() == Severity.WARNING
        ? new Diagnostic(
            Severity.ERROR,
            found.code(),
            found.message(),
            found.fix(),
            found.range(),
            found.excerpt())
        : found;
  }

  /** Returns a listener that gives other advice for bad bytes, in a file that no flag decodes. */
  public static Consumer<Diagnostic> advisingOnEncoding(String fix, Consumer<Diagnostic> listener) {
    return found ->
        listener.accept(
            found.code() == Code.BAD_ENCODING
                ? new Diagnostic(
                    found.severity(),
                    found.code(),
                    found.message(),
                    fix,
                    found.range(),
                    found.excerpt())
                : found);
  }

  /** Returns a diagnostic at another place. */
  public static Diagnostic placed(Diagnostic found, Range range, Excerpt excerpt) {
    return new Diagnostic(
        found.severity(), found.code(), found.message(), found.fix(), range, excerpt);
  }
}
