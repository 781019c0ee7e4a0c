package dev.markup;

import dev.markup.diagnostic.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;

/** Says that an edited grammar has errors. Its message lists them, each with its file and line. */
public final class InvalidGrammarException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  InvalidGrammarException(List<Diagnostic> diagnostics) {
    super(diagnostics.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** Returns the errors, and any warnings. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
