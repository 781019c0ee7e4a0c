package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.driver.ProjectInput;
import dev.markup.formats.Formats;
import dev.markup.formats.OutputFormat;
import dev.markup.io.Library;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Runs one case. It changes no file. */
public final class CaseRunner {
  private final Case golden;
  private final CaseSettings settings;

  private CaseRunner(Case golden, CaseSettings settings) {
    this.golden = golden;
    this.settings = settings;
  }

  /**
   * Returns a case's failures, or an empty list if it passes.
   *
   * @param base the settings, which the case's own options override
   * @param isUpdate whether output that the case asks for counts as a failure if it has no file yet
   * @throws IOException if one of its files cannot be read
   * @throws IllegalStateException if it needs an optional dependency that is missing
   */
  public static List<CaseFailure> run(Case golden, CaseSettings base, boolean isUpdate)
      throws IOException {
    Library.XMLUNIT.require("a golden test");

    try {
      CaseSettings settings = golden.settings(base);
      List<ProjectInput> inputs = inputsOf(golden, settings);
      if (inputs.isEmpty()) {
        return noInput(golden);
      }
      List<CaseFailure> failures =
          new CaseRunner(golden, settings.withProject(settings.project().withDocuments(inputs)))
              .compare(isUpdate);
      if (!failures.isEmpty() && golden.siblingInputs().size() > 1) {
        failures.add(
            CaseFailure.notUpdatable(
                "  another input shares the expected files, so they are not updated"));
      }
      return failures;
    } catch (BadCaseException e) {
      return List.of(CaseFailure.notUpdatable(e.diagnostic().toString()));
    }
  }

  private static List<CaseFailure> noInput(Case golden) {
    String advice =
        golden.asBook().isPresent()
            ? "its configuration lists no chapters either"
            : "if it is not part of a case, move it into a folder named fixtures";
    return List.of(
        CaseFailure.notUpdatable(
            golden.file() + ": this is not an input, and no input has the same name; " + advice));
  }

  private static List<ProjectInput> inputsOf(Case golden, CaseSettings settings) {
    List<Path> files =
        golden.hasInput()
            ? List.of(golden.file())
            : golden.asBook().isPresent()
                ? settings.project().book().structure().files()
                : List.of();
    return files.stream()
        .map(file -> ProjectInput.ofFile(file.toString(), file, new Case(file).format(settings)))
        .toList();
  }

  private List<CaseFailure> compare(boolean isUpdate) throws IOException, BadCaseException {
    List<String> trees = Case.TREE_FORMATS.stream().filter(golden::has).toList();
    String format = settings.publishes() || trees.isEmpty() ? settings.to().name() : trees.get(0);
    ExpectedResult main = resultIn(format);
    boolean isMissing = !Files.exists(main.file());

    List<CaseFailure.Update> creation = isMissing ? main.updates() : List.of();

    List<CaseFailure> failures =
        new ArrayList<>(diagnosticsOf(main, isMissing, creation).compare());
    if (isUpdate && settings.publishes() && failures.isEmpty() && !creation.isEmpty()) {
      failures.add(new CaseFailure(List.of(), creation));
    }
    for (String other : trees) {
      if (!other.equals(format)) {
        resultIn(other).compare().ifPresent(failures::add);
      }
    }
    if (!isMissing) {
      main.compare().ifPresent(failures::add);
    }
    return failures;
  }

  /**
   * They are those that the command gives, or those of {@code check} if the case expects one that
   * only a book has.
   */
  private ExpectedDiagnostics diagnosticsOf(
      ExpectedResult main, boolean isMissing, List<CaseFailure.Update> creation)
      throws IOException, BadCaseException {
    ExpectedDiagnostics own =
        new ExpectedDiagnostics(golden, main.actual().diagnostics(), isMissing, creation);
    Set<String> absent = settings.publishes() ? Set.of() : own.absentCodes();
    if (absent.isEmpty()) {
      return own;
    }
    List<Diagnostic> ofBook = ActualResult.of(settings, Formats.CHECK, null).diagnostics();
    return ofBook.stream().anyMatch(found -> absent.contains(found.code().id()))
        ? new ExpectedDiagnostics(golden, ofBook, isMissing, creation)
        : own;
  }

  private ExpectedResult resultIn(String name) throws IOException, BadCaseException {
    OutputFormat format = Formats.OUTPUT.named(name);
    Path file = golden.sibling(format.extensions().get(0));
    ActualResult actual = ActualResult.of(settings, format, file);
    return Case.TREE_FORMATS.contains(name)
        ? new ExpectedTree(file, actual, name, golden, settings)
        : new ExpectedOutput(file, actual, settings);
  }
}
