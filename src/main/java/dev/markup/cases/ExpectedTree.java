package dev.markup.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.formats.Formats;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.TreeCollector;
import dev.markup.read.WholeText;
import dev.markup.source.Reporter;
import dev.markup.source.Source;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import dev.markup.write.TreeWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Holds a case's tree against its {@code .xml} or {@code .json} file. The tree is written in that
 * format and read back as the file is, so that both have been through the same.
 */
record ExpectedTree(Case golden, String format, Settings settings, boolean ignoresLayout) {
  String write(Element tree, Reporter reporter) throws IOException {
    WriteOptions options =
        settings.writing().withPretty(settings.writing().pretty() || ignoresLayout);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TreeWriter writer = Formats.OUTPUT.named(format).open(options, bytes);
    writer.tree(tree, reporter);
    writer.finish();
    return bytes.toString(UTF_8);
  }

  Failure.Update update(String written) {
    return Failure.Update.writing(golden.beside(format), written);
  }

  Optional<Failure> compare(Element tree) throws IOException {
    String written = write(tree, reportedAlready -> {});
    List<String> report;
    try (InputStream file = Files.newInputStream(golden.beside(format))) {
      Element expected = read(file);
      Element actual = read(new ByteArrayInputStream(written.getBytes(UTF_8)));
      Optional<Difference> difference = Difference.between(expected, actual, ignoresLayout);
      if (difference.isEmpty()) {
        return Optional.empty();
      }
      report = explain(difference.get(), tree);
      if (isIndented(expected) && Difference.between(expected, actual, true).isEmpty()) {
        report.add(
            "  the file is indented, and differs in nothing else; to allow that, give --ignore-layout");
      }
    } catch (BadCaseException e) {
      report = List.of(e.diagnostic().toString());
    }
    return Optional.of(new Failure(report, List.of(update(written))));
  }

  private boolean isIndented(Element expected) {
    return format.equals("xml") && expected.children().stream().anyMatch(Text.class::isInstance);
  }

  private Element read(InputStream bytes) throws IOException, BadCaseException {
    // A case may lower a limit to meet it with its input, which says nothing of its result.
    int depth = Math.max(settings.reading().limits().depth(), Limits.defaults().depth());
    ReadOptions options = ReadOptions.defaults().withLimits(Limits.defaults().withDepth(depth));
    String name = golden.beside(format).toString();
    List<Diagnostic> faults = new ArrayList<>();
    TreeCollector collector = new TreeCollector(name, true);
    Formats.INPUT
        .named(format)
        .read(Source.ofBytes(name, bytes, options, faults::add), options, collector);
    if (!faults.isEmpty()) {
      throw new BadCaseException(faults.get(0));
    }
    return collector.root();
  }

  private List<String> explain(Difference difference, Element tree) throws IOException {
    Range place = difference.producerIn(tree).range();
    List<String> report = new ArrayList<>();
    report.add(
        place
            + ": the tree differs from "
            + golden.beside(format).getFileName()
            + " at "
            + difference.xpath());
    report.add("  expected: " + difference.expected());
    report.add("  actual:   " + difference.actual());
    inputLine(place).ifPresent(line -> report.add("  line " + place.line() + ": " + line));
    return report;
  }

  private Optional<String> inputLine(Range place) throws IOException {
    try (InputStream bytes = Files.newInputStream(golden.file())) {
      return WholeText.read(place.file(), bytes, settings.reading(), reportedAlready -> {})
          .map(text -> text.at(place.line(), 1).first())
          .map(line -> line.excerptAround(line.indexOfColumn(place.column())).text());
    }
  }
}
