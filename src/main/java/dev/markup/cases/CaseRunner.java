package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.io.Library;
import dev.markup.read.BufferedDocument;
import dev.markup.report.DiagnosticCap;
import dev.markup.report.Diagnostics;
import dev.markup.report.Reporter;
import dev.markup.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs one case. It changes no file. */
public final class CaseRunner {
  private final Case golden;
  private final CaseSettings settings;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final BufferedDocument document;
  private final DiagnosticCap cap;

  private CaseRunner(Case golden, CaseSettings settings) {
    this.golden = golden;
    this.settings = settings;
    this.document = new BufferedDocument(golden.file().toString());
    this.cap =
        new DiagnosticCap(settings.readOptions().limits().maxDiagnostics(), diagnostics::add);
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
    if (!golden.hasInput()) {
      String advice = "if it is not part of a case, move it into a folder named fixtures";
      return List.of(
          CaseFailure.notUpdatable(
              golden.file() + ": this is not an input, and no input has the same name; " + advice));
    }
    try {
      List<CaseFailure> failures =
          new ArrayList<>(new CaseRunner(golden, golden.settings(base)).compare(isUpdate));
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

  private List<CaseFailure> compare(boolean isUpdate) throws IOException, BadCaseException {
    boolean isComplete = read();
    List<String> trees = Case.TREE_FORMATS.stream().filter(golden::has).toList();
    String format = mainFormat(trees);
    // The diagnostics are those that the command gives, including the writer's.
    ExpectedResult main = settings.publishes() ? publish() : tree(format, document);
    document.deliverReports();
    cap.finish();
    boolean isMissing = !Files.exists(main.update().file());
    // A partial document must not be saved as the expected result.
    List<CaseFailure.Update> creation =
        isComplete && isMissing ? List.of(main.update()) : List.of();
    List<CaseFailure> failures =
        new ArrayList<>(
            new ExpectedDiagnostics(golden, diagnostics, isMissing, creation).compare());
    if (isUpdate && settings.publishes() && failures.isEmpty() && !creation.isEmpty()) {
      failures.add(new CaseFailure(List.of(), creation));
    }
    List<ExpectedResult> results = new ArrayList<>(isMissing ? List.of() : List.of(main));
    for (String other : trees) {
      if (!other.equals(format)) {
        results.add(tree(other, reportedAlready -> {}));
      }
    }
    failures.addAll(mismatches(results, isComplete));
    return failures;
  }

  private String mainFormat(List<String> trees) {
    return settings.publishes() || trees.isEmpty() ? settings.to().name() : trees.get(0);
  }

  private static List<CaseFailure> mismatches(List<ExpectedResult> results, boolean canUpdate)
      throws IOException, BadCaseException {
    List<CaseFailure> failures = new ArrayList<>();
    for (ExpectedResult result : results) {
      List<String> report = result.compare();
      if (!report.isEmpty()) {
        failures.add(new CaseFailure(report, canUpdate ? List.of(result.update()) : List.of()));
      }
    }
    return failures;
  }

  /**
   * Publishes as if to the expected file, so that LaTeX's image paths do not depend on the folder.
   */
  private ExpectedOutput publish() throws IOException {
    Path file = golden.sibling(settings.to().extensions().get(0));
    return new ExpectedOutput(
        file, settings.convert(document.root(), settings.to(), file, document));
  }

  private boolean read() throws IOException {
    Consumer<Diagnostic> listener =
        settings.isStrict() ? diagnostic -> cap.accept(Diagnostics.strictly(diagnostic)) : cap;
    try (InputStream bytes = Files.newInputStream(golden.file())) {
      Source source =
          Source.ofBytes(golden.file().toString(), bytes, settings.readOptions(), listener);
      source.sizes().limitDocument();
      return golden.format(settings).read(source, settings.readOptions(), document);
    }
  }

  private ExpectedTree tree(String format, Reporter reporter) throws IOException {
    return new ExpectedTree(golden, format, settings, document.root(), reporter);
  }
}
