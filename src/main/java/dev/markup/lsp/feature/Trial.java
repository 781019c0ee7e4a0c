package dev.markup.lsp.feature;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.lsp.analysis.Analysis;
import dev.markup.lsp.analysis.Analyzer;
import dev.markup.lsp.analysis.Analyzer.Edit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/** Some edits, which can be tried in memory before the editor gets them. */
record Trial(Analyzer analyzer, Analysis before, List<Edit> edits) {
  /** A right name can bring these to light. */
  private static final Set<Code> HARMLESS = Set.of(Code.UNNUMBERED_TARGET, Code.UNUSED_DEFINITION);

  /**
   * Returns why the edits are wrong: a kind of problem that they make more frequent, or else what a
   * check says of the edited book.
   */
  Optional<String> objection(Function<Analysis, Optional<String>> check) {
    return analyzer.withEdits(
        before,
        edits,
        after -> newProblem(after).map(Diagnostic::message).or(() -> check.apply(after)));
  }

  WorkspaceEdit toProtocol() {
    return new WorkspaceEdit(
        edits.stream()
            .collect(
                Collectors.groupingBy(
                    edit -> edit.span().file().uri(),
                    Collectors.mapping(
                        edit -> new TextEdit(edit.span().range(), edit.text()),
                        Collectors.toList()))));
  }

  /** With a broken configuration, it is not known what the book is. */
  static void requireProject(Analysis analysis) {
    if (!analysis.projectErrors().isEmpty()) {
      throw new RefusedException("first fix this: " + analysis.projectErrors().get(0));
    }
  }

  private Optional<Diagnostic> newProblem(Analysis after) {
    Map<Code, Long> earlier = countsOf(before);
    Map<Code, Long> now = countsOf(after);
    Set<Diagnostic> known = Set.copyOf(before.diagnostics());
    return after.diagnostics().stream()
        .filter(
            one ->
                !HARMLESS.contains(one.code())
                    && now.getOrDefault(one.code(), 0L) > earlier.getOrDefault(one.code(), 0L))
        .min(Comparator.comparing(known::contains));
  }

  private static Map<Code, Long> countsOf(Analysis analysis) {
    return analysis.diagnostics().stream()
        .collect(Collectors.groupingBy(Diagnostic::code, Collectors.counting()));
  }
}
