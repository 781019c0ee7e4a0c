package dev.markup.cases;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Library;
import dev.markup.options.ReadOptions;
import dev.markup.source.DiagnosticCap;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.write.HeldDocument;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs cases. It changes no file.
 *
 * @param options how to read a case, but for what its own options change
 * @param isStrict whether warnings count as errors
 * @param ignoresLayout whether white space beside a tag of expected XML is ignored, outside {@code
 *     pre}
 */
public record Runner(ReadOptions options, boolean isStrict, boolean ignoresLayout) {
  private record Result(
      Element tree, boolean isComplete, String written, List<Diagnostic> diagnostics) {}

  /**
   * Returns how a case differs from what is expected: nothing, if it passes.
   *
   * @throws IOException if one of its files cannot be read
   * @throws IllegalStateException if it needs an optional dependency that is missing
   */
  public List<Failure> run(Case golden) throws IOException {
    Library.XMLUNIT.require("a golden test");
    if (!golden.hasInput()) {
      return List.of(
          Failure.beyondUpdates(
              golden.file()
                  + ": this is no input, and has none beside it; if it is not part of a case, move it into a folder named fixtures"));
    }
    try {
      return run(golden, golden.settings(options));
    } catch (BadCaseException e) {
      return List.of(Failure.beyondUpdates(e.diagnostic().toString()));
    }
  }

  private List<Failure> run(Case golden, Settings settings) throws IOException, BadCaseException {
    List<String> formats = Case.TREES.stream().filter(golden::has).toList();
    ExpectedTree main =
        tree(golden, formats.isEmpty() ? settings.newTreeFormat() : formats.get(0), settings);
    Result result = convert(golden, settings, main);
    List<Failure.Update> newTree =
        result.isComplete ? List.of(main.update(result.written)) : List.of();
    ExpectedDiagnostics diagnostics = new ExpectedDiagnostics(golden, result.diagnostics);
    if (formats.isEmpty() && !golden.has(Case.DIAGNOSTICS) && !golden.has(Case.ERROR)) {
      List<Failure.Update> updates = new ArrayList<>(newTree);
      if (!result.diagnostics.isEmpty()) {
        updates.add(diagnostics.update());
      }
      String report =
          golden.file() + ": there is no expected result; markup test --update makes one";
      return List.of(new Failure(List.of(report), updates));
    }
    List<Failure> failures =
        new ArrayList<>(diagnostics.compare(formats.isEmpty() ? newTree : List.of()));
    for (String format : formats) {
      tree(golden, format, settings).compare(result.tree).ifPresent(failures::add);
    }
    return failures;
  }

  /** The diagnostics are those that the command gives, the writer's among them. */
  private Result convert(Case golden, Settings settings, ExpectedTree expected) throws IOException {
    List<Diagnostic> found = new ArrayList<>();
    DiagnosticCap cap = new DiagnosticCap(settings.reading().limits().diagnostics(), found::add);
    Consumer<Diagnostic> listener =
        isStrict || settings.isStrict() ? diagnostic -> cap.accept(diagnostic.asError()) : cap;
    String name = golden.file().toString();
    HeldDocument document = new HeldDocument(name);
    try (InputStream bytes = Files.newInputStream(golden.file())) {
      Source source = Source.ofBytes(name, bytes, settings.reading(), listener);
      source.limitDocumentSize();
      boolean isComplete = settings.format().read(source, settings.reading(), document);
      String written = expected.write(document.root(), document);
      document.deliverReports();
      cap.finish();
      return new Result(document.root(), isComplete, written, found);
    }
  }

  private ExpectedTree tree(Case golden, String format, Settings settings) {
    return new ExpectedTree(golden, format, settings, ignoresLayout && format.equals("xml"));
  }
}
