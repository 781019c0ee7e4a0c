package dev.markup.lsp.feature;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.lsp.analysis.Analysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.DiagnosticSeverity;

/** Converts diagnostics to those of the protocol. */
public final class ProtocolDiagnostics {
  private ProtocolDiagnostics() {}

  /** Returns those of some analyses by URI, each once. */
  public static Map<String, List<org.eclipse.lsp4j.Diagnostic>> byUri(List<Analysis> analyses) {
    Map<String, List<org.eclipse.lsp4j.Diagnostic>> all = new HashMap<>();
    Set<Diagnostic> earlier = new HashSet<>();
    for (Analysis analysis : analyses) {
      analysis.diagnostics().stream()
          .filter(diagnostic -> !earlier.contains(diagnostic))
          .forEach(
              diagnostic ->
                  all.computeIfAbsent(
                          analysis.uriOf(analysis.spanOf(diagnostic.range()).file().path()),
                          any -> new ArrayList<>())
                      .add(of(diagnostic, analysis)));
      earlier.addAll(analysis.diagnostics());
    }
    return all;
  }

  static org.eclipse.lsp4j.Diagnostic of(Diagnostic diagnostic, Analysis analysis) {
    DiagnosticSeverity severity =
        switch (diagnostic.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    return new org.eclipse.lsp4j.Diagnostic(
        analysis.spanOf(diagnostic.range()).range(),
        diagnostic.message() + (diagnostic.fix().isEmpty() ? "" : "\n" + diagnostic.fix()),
        severity,
        "markup",
        diagnostic.code().id());
  }
}
