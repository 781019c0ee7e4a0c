package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Severity;
import dev.markup.schema.Nesting;
import dev.markup.source.DiagnosticQueue;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * The base class of each reader's diagnostics. A warning that repeats on the same line, or on
 * consecutive lines, is reported once.
 */
public abstract class ReaderDiagnostics {
  private final DiagnosticQueue queue;
  private final int depthLimit;
  private @Nullable Diagnostic last;

  protected ReaderDiagnostics(DiagnosticQueue queue, int depthLimit) {
    this.depthLimit = depthLimit;
    this.queue = queue;
  }

  /** Reports a diagnostic, unless it is a warning that repeats the last one. */
  public void report(Code code, SourceSpan place, String message, String fix) {
    Diagnostic found = place.diagnostic(code, message, fix);
    if (!repeatsLast(found)) {
      queue.add(found);
    }
    last = found;
  }

  /** Reports a message even if it repeats the last one. */
  public final void reportAlways(Code code, SourceSpan place, String message) {
    last = null;
    report(code, place, message, "");
  }

  /** Returns whether a nesting is within the limit. */
  public final boolean fits(Nesting nesting) {
    return nesting.levels() <= depthLimit;
  }

  /** Reports an opener past the nesting limit. */
  public void tooDeep(SourceSpan opener) {
    queue.add(NestingLimit.passedAt(opener, depthLimit));
  }

  /** Reports a no-break space where indentation would be. */
  public final void leadingNoBreakSpace(SourceSpan space) {
    report(
        Code.LEADING_NO_BREAK_SPACE,
        space,
        "a no-break space does not indent, so it is text",
        "indent with plain spaces");
  }

  private boolean repeatsLast(Diagnostic found) {
    return last != null
        && found.severity() == Severity.WARNING
        && found.message().equals(last.message())
        && Math.abs(found.range().line() - last.range().line()) <= 1;
  }
}
