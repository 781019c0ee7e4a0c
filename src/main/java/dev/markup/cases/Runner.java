package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Library;
import dev.markup.read.HeldDocument;
import dev.markup.source.DiagnosticCap;
import dev.markup.source.Diagnostics;
import dev.markup.source.Reporter;
import dev.markup.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Runs one case. It changes no file. */
public final class Runner {
  private final Case golden;
  private final Settings settings;
  private final List<Diagnostic> found = new ArrayList<>();
  private final HeldDocument document;
  private final DiagnosticCap cap;

  private Runner(Case golden, Settings settings) {
    this.golden = golden;
    this.settings = settings;
    this.document = new HeldDocument(golden.file().toString());
    this.cap = new DiagnosticCap(settings.reading().limits().maxDiagnostics(), found::add);
  }

  /**
   * Returns how a case differs from what is expected: nothing, if it passes.
   *
   * @param base how to run it, but for what its own options change
   * @throws IOException if one of its files cannot be read
   * @throws IllegalStateException if it needs an optional dependency that is missing
   */
  public static List<Failure> run(Case golden, Settings base) throws IOException {
    Library.XMLUNIT.require("a golden test");
    if (!golden.hasInput()) {
      String advice = "if it is not part of a case, move it into a folder named fixtures";
      return List.of(
          Failure.beyondUpdates(
              golden.file() + ": this is no input, and has none beside it; " + advice));
    }
    try {
      List<Failure> failures = new ArrayList<>(new Runner(golden, golden.settings(base)).compare());
      if (!failures.isEmpty() && golden.inputsBeside().size() > 1) {
        failures.add(
            Failure.beyondUpdates(
                "  another input shares the expected files, so they are not updated"));
      }
      return failures;
    } catch (BadCaseException e) {
      return List.of(Failure.beyondUpdates(e.diagnostic().toString()));
    }
  }

  private List<Failure> compare() throws IOException, BadCaseException {
    boolean isComplete = read();
    List<String> formats = Case.TREES.stream().filter(golden::has).toList();
    // The diagnostics are those that the command gives, the writer's among them.
    ExpectedTree first =
        tree(formats.isEmpty() ? settings.newTreeFormat() : formats.get(0), document);
    document.deliverReports();
    cap.finish();
    // Part of a document must not become what is expected of the whole.
    List<Failure.Update> newTree =
        isComplete && formats.isEmpty() ? List.of(first.update()) : List.of();
    List<Failure> failures =
        new ArrayList<>(
            new ExpectedDiagnostics(golden, found, formats.isEmpty(), newTree).compare());
    for (String format : formats) {
      ExpectedTree tree =
          format.equals(formats.get(0)) ? first : tree(format, reportedAlready -> {});
      List<String> report = tree.compare();
      if (!report.isEmpty()) {
        failures.add(new Failure(report, isComplete ? List.of(tree.update()) : List.of()));
      }
    }
    return failures;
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
