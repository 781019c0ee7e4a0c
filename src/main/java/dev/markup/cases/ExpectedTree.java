package dev.markup.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.notation.Indentation;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.read.TreeCollector;
import dev.markup.read.WholeText;
import dev.markup.report.Reporter;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Compares a case's tree with its {@code .xml} or {@code .json} file. The tree is written in that
 * format and read back, so that both sides are normalised in the same way.
 */
final class ExpectedTree implements ExpectedResult {
  private final Case golden;
  private final String format;
  private final CaseSettings settings;
  private final boolean ignoresLayout;
  private final Element tree;
  private final String written;

  /** Writes the actual tree, and reports what the format cannot represent. */
  ExpectedTree(Case golden, String format, CaseSettings settings, Element tree, Reporter reporter)
      throws IOException {
    this.golden = golden;
    this.format = format;
    this.settings = settings;
    this.ignoresLayout = settings.ignoresLayout() && format.equals("xml");
    this.tree = tree;
    this.written =
        settings.convert(tree, Formats.OUTPUT.named(format), golden.sibling(format), reporter);
  }

  @Override
  public CaseFailure.Update update() {
    return CaseFailure.Update.writing(golden.sibling(format), written);
  }

  @Override
  public List<String> compare() throws IOException {
    try (InputStream file = Files.newInputStream(golden.sibling(format))) {
      Element expected = read(file);
      Element actual = read(new ByteArrayInputStream(written.getBytes(UTF_8)));
      Optional<TreeDifference> difference = TreeDifference.between(expected, actual, ignoresLayout);
      if (difference.isEmpty()) {
        return List.of();
      }
      List<String> report = explain(difference.get());
      if (isIndented(expected) && TreeDifference.between(expected, actual, true).isEmpty()) {
        report.add("  the file differs only in its indentation; --ignore-layout allows that");
      }
      return report;
    } catch (BadCaseException e) {
      return List.of(e.diagnostic().toString());
    }
  }

  private boolean isIndented(Element expected) {
    return format.equals("xml") && Indentation.holdsText(expected);
  }

  private Element read(InputStream bytes) throws IOException, BadCaseException {
    // A case may lower a limit to test it on its input. That must not apply to its result.
    int depth = Math.max(settings.readOptions().limits().maxDepth(), Limits.defaults().maxDepth());
    ReadOptions options = ReadOptions.defaults().withLimits(Limits.defaults().withMaxDepth(depth));
    String name = golden.sibling(format).toString();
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

  private List<String> explain(TreeDifference difference) throws IOException {
    Range range = difference.sourceNodeIn(tree).range();
    List<String> report = new ArrayList<>();
    report.add(
        range
            + ": the tree differs from "
            + golden.sibling(format).getFileName()
            + " at "
            + difference.xpath());
    report.add("  expected: " + difference.expected());
    report.add("  actual:   " + difference.actual());
    inputLine(range).ifPresent(line -> report.add("  line " + range.line() + ": " + line));
    return report;
  }

  private Optional<String> inputLine(Range range) throws IOException {
    try (InputStream bytes = Files.newInputStream(golden.file())) {
      return WholeText.read(range.file(), bytes, settings.readOptions(), reportedAlready -> {})
          .map(text -> text.at(range.line(), 1).first())
          .map(line -> line.excerptAround(line.indexOfColumn(range.column())).text());
    }
  }
}
