package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Holds a case's diagnostics against its {@code .diagnostics} and {@code .error} files. */
record ExpectedDiagnostics(Case golden, List<Diagnostic> found) {
  /** Takes the updates that keep a case from expecting nothing, should its error be gone. */
  List<Failure> compare(List<Failure.Update> inPlaceOfError) throws IOException, BadCaseException {
    List<Failure> failures = new ArrayList<>();
    List<Diagnostic> errors = found.stream().filter(Diagnostic::isError).toList();
    if (golden.has(Case.ERROR) && errors.isEmpty()) {
      List<Failure.Update> updates = new ArrayList<>(inPlaceOfError);
      updates.add(new Failure.Update(golden.beside(Case.ERROR), Optional.empty()));
      String report =
          golden.file() + ": there is no error, though " + nameOf(Case.ERROR) + " expects one";
      failures.add(new Failure(List.of(report), updates));
    }
    if (golden.has(Case.DIAGNOSTICS)) {
      compareRows().ifPresent(failures::add);
    } else if (!golden.has(Case.ERROR) && !errors.isEmpty()) {
      List<String> report = new ArrayList<>();
      report.add(
          golden.file()
              + ": there are errors, and no "
              + nameOf(Case.DIAGNOSTICS)
              + " expects them");
      errors.forEach(error -> report.add("  " + error));
      failures.add(new Failure(report, List.of(update())));
    }
    return failures;
  }

  Failure.Update update() {
    String rows =
        found.stream().map(diagnostic -> rowOf(diagnostic) + "\n").collect(Collectors.joining());
    return Failure.Update.writing(golden.beside(Case.DIAGNOSTICS), rows);
  }

  /** The order of the rows does not matter, but how often each stands does. */
  private Optional<Failure> compareRows() throws IOException, BadCaseException {
    List<String> missing = new ArrayList<>(Case.rowsOf(golden.beside(Case.DIAGNOSTICS)));
    missing.replaceAll(row -> row.replaceAll("\\s+", " "));
    List<String> report = new ArrayList<>();
    for (Diagnostic diagnostic : found) {
      if (!missing.remove(rowOf(diagnostic))) {
        report.add("  not expected: " + rowOf(diagnostic) + " (" + diagnostic.message() + ")");
      }
    }
    missing.forEach(row -> report.add("  not reported: " + row));
    if (report.isEmpty()) {
      return Optional.empty();
    }
    report.add(0, golden.file() + ": the diagnostics differ from " + nameOf(Case.DIAGNOSTICS));
    return Optional.of(new Failure(report, List.of(update())));
  }

  private static String rowOf(Diagnostic diagnostic) {
    return diagnostic.range().line() + " " + diagnostic.code().id();
  }

  private String nameOf(String extension) {
    return String.valueOf(golden.beside(extension).getFileName());
  }
}
