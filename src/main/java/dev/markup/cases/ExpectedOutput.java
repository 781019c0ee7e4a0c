package dev.markup.cases;

import dev.markup.cases.diff.LineDifference;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Compares a case's HTML, LaTeX or RTF with a file, line by line. The kind of line end and a
 * byte-order mark do not count.
 */
record ExpectedOutput(Path file, ActualResult actual, CaseSettings settings)
    implements ExpectedResult {
  @Override
  public Optional<CaseFailure> compare() throws IOException, BadCaseException {
    String expected = String.join("\n", CommentedLines.linesOf(file)) + "\n";
    List<LineDifference> differences =
        LineDifference.between(linesOf(expected), linesOf(actual.text()));
    return differences.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new CaseFailure(
                settings.report(differences, this::describe),
                updates(),
                Optional.of(new CaseFailure.Sides(expected, actual.text()))));
  }

  /** Empty output has one empty line, as an empty file does. */
  private static List<String> linesOf(String text) {
    return text.isEmpty() ? List.of("") : text.lines().toList();
  }

  private List<String> describe(LineDifference difference) {
    return List.of(
        file + ":" + difference.line() + ": the output differs from this line",
        "  expected: " + difference.expected(),
        "  actual:   " + difference.actual());
  }
}
