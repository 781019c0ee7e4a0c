package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Library;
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
  private final List<Diagnostic> found = new ArrayList<>();
  private final BufferedDocument document;
  private final DiagnosticCap cap;

  private CaseRunner(Case golden, CaseSettings settings) {
    this.golden = golden;
    this.settings = settings;
    this.document = new BufferedDocument(golden.file().toString());
    this.cap = new DiagnosticCap(settings.reading().limits().maxDiagnostics(), found::add);
  }

  /**
   * Returns how a case differs from what is expected: nothing, if it passes.
   *
   * @param base how to run it, unless its own options say otherwise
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
          CaseFailure.beyondUpdates(
              golden.file() + ": this is no input, and has none beside it; " + advice));
    }
    try {
      List<CaseFailure> failures =
          new ArrayList<>(new CaseRunner(golden, golden.settings(base)).compare(isUpdate));
      if (!failures.isEmpty() && golden.inputsBeside().size() > 1) {
        failures.add(
            CaseFailure.beyondUpdates(
                "  another input shares the expected files, so they are not updated"));
      }
      return failures;
    } catch (BadCaseException e) {
      return List.of(CaseFailure.beyondUpdates(e.diagnostic().toString()));
    }
  }

  private List<CaseFailure> compare(boolean isUpdate) throws IOException, BadCaseException {
    boolean isComplete = read();
    List<String> trees = Case.TREES.stream().filter(golden::has).toList();
    String format = mainFormat(trees);
    // The diagnostics are those that the command gives, including the writer's.
    ExpectedResult main = settings.publishes() ? publish() : tree(format, document);
    document.deliverReports();
    cap.finish();
    boolean isMissing = !Files.exists(main.update().file());
    // Part of a document must not become what is expected of the whole.
    List<CaseFailure.Update> creation =
        isComplete && isMissing ? List.of(main.update()) : List.of();
    List<CaseFailure> failures =
        new ArrayList<>(new ExpectedDiagnostics(golden, found, isMissing, creation).compare());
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
    Path file = golden.beside(settings.to().extensions().get(0));
    return new ExpectedOutput(
        file, settings.convert(document.root(), settings.to(), file, document));
  }

  private boolean read() throws IOException {
    Consumer<Diagnostic> listener =
        settings.isStrict() ? diagnostic -> cap.accept(Diagnostics.strictly(diagnostic)) : cap;
    try (InputStream bytes = Files.newInputStream(golden.file())) {
      Source source = Source.ofBytes(golden.file().toString(), bytes, settings.reading(), listener);
      source.sizes().limitDocument();
      return golden.format(settings).read(source, settings.reading(), document);
    }
  }

  private ExpectedTree tree(String format, Reporter reporter) throws IOException {
    return new ExpectedTree(golden, format, settings, document.root(), reporter);
  }
}
