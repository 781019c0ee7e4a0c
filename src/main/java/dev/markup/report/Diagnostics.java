package dev.markup.report;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Excerpt;
import dev.markup.diagnostic.Severity;
import dev.markup.tree.Range;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Converts diagnostics. */
public final class Diagnostics {
  private Diagnostics() {}

  /** Turns a warning into an error, and returns anything else unchanged. */
  public static Diagnostic strictly(Diagnostic diagnostic) {
    return diagnostic.severity() == Severity.WARNING
        ? new Diagnostic(
            Severity.ERROR,
            diagnostic.code(),
            diagnostic.message(),
            diagnostic.fix(),
            diagnostic.range(),
            diagnostic.excerpt())
        : diagnostic;
  }

  /**
   * Returns a listener that replaces the fix of encoding errors, for a file that {@code --encoding}
   * does not apply to.
   */
  public static Consumer<Diagnostic> advisingOnEncoding(String fix, Consumer<Diagnostic> listener) {
    return diagnostic ->
        listener.accept(
            diagnostic.code() == Code.BAD_ENCODING
                ? new Diagnostic(
                    diagnostic.severity(),
                    diagnostic.code(),
                    diagnostic.message(),
                    fix,
                    diagnostic.range(),
                    diagnostic.excerpt())
                : diagnostic);
  }

  /** Returns a copy with another range and excerpt. */
  public static Diagnostic placed(Diagnostic diagnostic, Range range, Excerpt excerpt) {
    return new Diagnostic(
        diagnostic.severity(),
        diagnostic.code(),
        diagnostic.message(),
        diagnostic.fix(),
        range,
        excerpt);
  }

  /** Returns the fields of a diagnostic's JSON form, in order. */
  public static Map<String, Object> fieldsOf(Diagnostic diagnostic) {
    Range range = diagnostic.range();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", range.file());
    fields.put("line", range.line());
    fields.put("column", range.column());
    fields.put("severity", diagnostic.severity().id());
    fields.put("code", diagnostic.code().id());
    fields.put("message", diagnostic.message());
    fields.put("fix", diagnostic.fix());
    fields.put("endLine", range.endLine());
    fields.put("endColumn", range.endColumn());
    return fields;
  }
}
