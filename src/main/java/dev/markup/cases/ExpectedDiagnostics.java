package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Severity;
import dev.markup.io.FileTree;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares a case's diagnostics with its {@code .diagnostics} and {@code .error} files.
 *
 * @param lacksResult whether the file with its tree or output is missing
 * @param newResult the updates that would create that file, so that no update leaves the case
 *     testing nothing
 */
record ExpectedDiagnostics(
    Case golden, List<Diagnostic> found, boolean lacksResult, List<CaseFailure.Update> newResult) {
  List<CaseFailure> compare() throws IOException, BadCaseException {
    List<String> errors =
        found.stream().filter(Diagnostic::isError).map(error -> "  " + error).toList();
    List<CaseFailure> failures = new ArrayList<>();
    if (golden.has(Case.ERROR) && errors.isEmpty()) {
      String message = "there is no error, though " + nameOf(Case.ERROR) + " expects one";
      failures.add(
          failure(
              message,
              List.of(),
              List.of(new CaseFailure.Update(golden.sibling(Case.ERROR), Optional.empty()))));
    }
    if (golden.has(Case.DIAGNOSTICS)) {
      CommentedLines rows = CommentedLines.of(golden.sibling(Case.DIAGNOSTICS));
      List<String> differences = differencesFrom(rows.content());
      if (!differences.isEmpty()) {
        failures.add(
            failure(
                "the diagnostics differ from " + nameOf(Case.DIAGNOSTICS),
                differences,
                update(rows.comments())));
      }
    } else if (!golden.has(Case.ERROR) && lacksResult) {
      String message =
          "there is no expected result; markup test --update creates "
              + (newResult.isEmpty() ? "one" : newResult.get(0).file().getFileName());
      failures.add(failure(message, List.of(), found.isEmpty() ? List.of() : update(List.of())));
    } else if (!golden.has(Case.ERROR) && !errors.isEmpty()) {
      String message = "there are errors, and no " + nameOf(Case.DIAGNOSTICS) + " expects them";
      failures.add(failure(message, errors, update(List.of())));
    }
    return failures;
  }

  /** Returns the codes that the file lists, and that were not reported on any line. */
  Set<String> absentCodes() throws IOException, BadCaseException {
    Set<String> codes = new HashSet<>();
    if (golden.has(Case.DIAGNOSTICS)) {
      CommentedLines.of(golden.sibling(Case.DIAGNOSTICS))
          .content()
          .forEach(row -> codes.add(row.replaceFirst(".*\\s", "")));
    }
    found.forEach(diagnostic -> codes.remove(diagnostic.code().id()));
    return codes;
  }

  /** The order of the lines does not matter, but the number of repeats does. */
  private List<String> differencesFrom(List<String> rows) {
    List<String> missing = new ArrayList<>(rows);
    missing.replaceAll(row -> row.replaceAll("\\s+", " "));
    List<String> differences = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      // A case that was saved before a piece of advice existed must still pass.
      if (!missing.remove(rowOf(diagnostic)) && diagnostic.severity() != Severity.INFO) {
        differences.add("  not expected: " + rowOf(diagnostic) + " (" + diagnostic.message() + ")");
      }
    }
    missing.forEach(row -> differences.add("  not reported: " + row));
    return differences;
  }

  private List<CaseFailure.Update> update(List<String> comments) {
    String text =
        Stream.concat(comments.stream(), found.stream().map(this::rowOf))
            .map(row -> row + "\n")
            .collect(Collectors.joining());
    return List.of(CaseFailure.Update.writing(golden.sibling(Case.DIAGNOSTICS), text));
  }

  private CaseFailure failure(
      String message, List<String> details, List<CaseFailure.Update> updates) {
    return new CaseFailure(
        Stream.concat(Stream.of(golden.file() + ": " + message), details.stream()).toList(),
        Stream.concat(newResult.stream(), updates.stream()).toList());
  }

  /** A book has several files, so its rows name them. */
  private String rowOf(Diagnostic diagnostic) {
    Range range = diagnostic.range();
    String file =
        golden.hasInput() || range.file().isEmpty()
            ? ""
            : FileTree.withSlashes(
                    golden
                        .file()
                        .toAbsolutePath()
                        .normalize()
                        .resolveSibling("")
                        .relativize(Path.of(range.file()).toAbsolutePath().normalize()))
                + ":";
    return file + range.line() + " " + diagnostic.code().id();
  }

  private String nameOf(String extension) {
    return String.valueOf(golden.sibling(extension).getFileName());
  }
}
