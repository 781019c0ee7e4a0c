package dev.markup.report;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Forwards an input's diagnostics up to a limit, and counts the rest. */
public final class DiagnosticCap implements Consumer<Diagnostic> {
  private final int limit;
  private final Consumer<Diagnostic> listener;
  private int shown;
  private long hidden;
  private long hiddenErrors;
  private @Nullable Diagnostic worstHidden;

  public DiagnosticCap(int limit, Consumer<Diagnostic> listener) {
    this.limit = limit;
    this.listener = listener;
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    if (shown < limit) {
      shown++;
      listener.accept(diagnostic);
      return;
    }
    if (worstHidden == null || diagnostic.severity().compareTo(worstHidden.severity()) > 0) {
      worstHidden = diagnostic;
    }
    hidden++;
    hiddenErrors += diagnostic.isError() ? 1 : 0;
  }

  /** Reports how many were hidden since the last call, and quotes the first hidden error. */
  public void finish() {
    if (worstHidden == null) {
      return;
    }
    String message = hidden + (hidden == 1 ? " more problem is" : " more problems are");
    message += " not shown";
    if (worstHidden.isError()) {
      message += hiddenErrors == 1 ? "; the only error" : "; the first of the errors";
      message += " there: " + worstHidden.message();
    }
    listener.accept(
        new Diagnostic(
            worstHidden.severity(),
            Code.DIAGNOSTIC_LIMIT,
            message,
            "fix the first " + limit + ", or raise --max-diagnostics",
            worstHidden.range(),
            worstHidden.excerpt()));
    hidden = 0;
    hiddenErrors = 0;
    worstHidden = null;
  }
}
