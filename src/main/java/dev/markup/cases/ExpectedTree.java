package dev.markup.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.Markup;
import dev.markup.cases.diff.TreeDifference;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.notation.Indentation;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.TreeCollector;
import dev.markup.read.WholeText;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Compares a case's tree with its {@code .xml} or {@code .json} file. The tree is written in that
 * format and read back, so that both sides are normalised in the same way.
 */
record ExpectedTree(
    Path file, ActualResult actual, String format, Case golden, CaseSettings settings)
    implements ExpectedResult {
  @Override
  public Optional<CaseFailure> compare() throws IOException {
    try (InputStream bytes = Files.newInputStream(file)) {
      Element expected = read(bytes);
      Element found = read(new ByteArrayInputStream(actual.text().getBytes(UTF_8)));
      boolean isXml = format.equals("xml");
      List<TreeDifference> differences =
          TreeDifference.between(expected, found, isXml && settings.comparing().ignoresLayout());
      if (differences.isEmpty()) {
        return Optional.empty();
      }
      boolean isOnlyLayout =
          isXml
              && Indentation.holdsText(expected)
              && TreeDifference.between(expected, found, true).isEmpty();
      Map<String, Optional<WholeText>> sources = new HashMap<>();
      List<String> report =
          settings.report(
              isOnlyLayout ? differences.subList(0, 1) : differences,
              difference -> explain(difference, sources));
      if (isOnlyLayout) {
        report.add("  the file differs only in its indentation; --ignore-layout allows that");
      }
      return Optional.of(
          new CaseFailure(
              report,
              updates(),
              Optional.of(new CaseFailure.Sides(indented(expected), indented(found)))));
    } catch (BadCaseException e) {
      return Optional.of(new CaseFailure(List.of(e.diagnostic().toString()), updates()));
    }
  }

  private Element read(InputStream bytes)
      throws IOException,
          BadCaseException { // A case may lower a limit to test it on its input. That must not
    // apply to its result.
    int depth = Math.max(settings.readOptions().limits().maxDepth(), Limits.defaults().maxDepth());
    ReadOptions options = ReadOptions.defaults().withLimits(Limits.defaults().withMaxDepth(depth));
    String name = file.toString();
    List<Diagnostic> diagnostics = new ArrayList<>();
    TreeCollector collector = new TreeCollector(name, true);
    Formats.INPUT
        .named(format)
        .read(Source.ofBytes(name, bytes, options, diagnostics::add), options, collector);
    if (!diagnostics.isEmpty()) {
      throw new BadCaseException(diagnostics.get(0));
    }
    return collector.root();
  }

  private String indented(Element tree) {
    return Markup.writer(format, WriteOptions.defaults().withPretty(true))
        .writeString(tree, reportedAlready -> {});
  }

  private List<String> explain(
      TreeDifference difference, Map<String, Optional<WholeText>> sources) {
    Range found = difference.rangeIn(actual.tree());
    Range range =
        !found.file().isEmpty()
            ? found
            : golden.hasInput()
                ? new Range(golden.file().toString(), 1, 1, 1, 1)
                : Range.ofFile(golden.file().toString());
    List<String> report = new ArrayList<>();
    report.add(
        range + ": the tree differs from " + file.getFileName() + " at " + difference.xpath());
    report.add("  expected: " + difference.expected());
    report.add("  actual:   " + difference.actual());
    sources
        .computeIfAbsent(range.file(), this::textOf)
        .filter(text -> range.hasPosition())
        .map(text -> text.at(range.line(), 1).first())
        .ifPresent(
            line ->
                report.add(
                    "  line "
                        + range.line()
                        + ": "
                        + line.excerptAround(line.indexOfColumn(range.column())).text()));
    return report;
  }

  private Optional<WholeText> textOf(String source) {
    try (InputStream bytes = Files.newInputStream(Path.of(source))) {
      return WholeText.read(source, bytes, settings.readOptions(), reportedAlready -> {});
    } catch (IOException | InvalidPathException inventedByAFilter) {
      return Optional.empty();
    }
  }
}
