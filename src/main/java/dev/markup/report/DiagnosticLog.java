package dev.markup.report;

import dev.markup.diagnostic.Diagnostic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the diagnostics of one conversion, up to a limit for each input, and notes how it went.
 */
public final class DiagnosticLog {
  private final boolean isStrict;
  private final Consumer<Diagnostic> listener;
  private final List<DiagnosticCap> caps = new ArrayList<>();
  private String currentInput = "";
  private boolean hasErrors;
  private @Nullable IOException readFailure;

  /** Reads an input. */
  @FunctionalInterface
  public interface Reading<T> {
    T read(Consumer<Diagnostic> listener) throws IOException;
  }

  /** If it is strict, warnings count as errors. */
  public DiagnosticLog(boolean isStrict, Consumer<Diagnostic> listener) {
    this.isStrict = isStrict;
    this.listener = listener;
  }

  /**
   * Returns what is read, or reports why the input cannot be. Its listener stays valid until {@link
   * #finish}.
   */
  public <T> Optional<T> read(String name, int limit, Reading<T> reading) {
    currentInput = name;
    DiagnosticCap cap = new DiagnosticCap(limit, listener);
    caps.add(cap);
    try {
      return Optional.of(reading.read(diagnostic -> cap.accept(noted(diagnostic))));
    } catch (IOException e) {
      readFailure = e;
      report(SystemErrors.cannotRead(name, e));
      return Optional.empty();
    } finally {
      cap.finish();
    }
  }

  /** Reports a diagnostic that counts towards no limit. */
  public void report(Diagnostic diagnostic) {
    listener.accept(noted(diagnostic));
  }

  /**
   * Says how many are not shown. A writer that holds the whole document warns after the inputs are
   * read.
   */
  public void finish() {
    caps.forEach(DiagnosticCap::finish);
  }

  public boolean hasErrors() {
    return hasErrors;
  }

  public Optional<IOException> readFailure() {
    return Optional.ofNullable(readFailure);
  }

  public String currentInput() {
    return currentInput;
  }

  private Diagnostic noted(Diagnostic diagnostic) {
    Diagnostic effective = isStrict ? Diagnostics.strictly(diagnostic) : diagnostic;
    hasErrors |= effective.isError();
    return effective;
  }
}
