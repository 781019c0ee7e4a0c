package dev.markup.cases;

import dev.markup.driver.Pipeline;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.formats.OutputFormat;
import dev.markup.io.Workspace;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * How a case is run.
 *
 * @param to a format of book to compare, or else the format for a new expected tree
 * @param isStrict whether warnings count as errors
 * @param ignoresLayout whether white space beside XML's tags is ignored, outside {@code pre}
 */
public record CaseSettings(
    ReadOptions reading,
    WriteOptions writing,
    Optional<InputFormat> from,
    OutputFormat to,
    boolean isStrict,
    boolean ignoresLayout) {

  /** Returns what can be set for many cases at once. */
  public static CaseSettings of(ReadOptions reading, boolean isStrict, boolean ignoresLayout) {
    return new CaseSettings(
        reading,
        WriteOptions.defaults(),
        Optional.empty(),
        Formats.OUTPUT.named(Case.TREES.get(0)),
        isStrict,
        ignoresLayout);
  }

  CaseSettings withDefaultRoot(Path folder) {
    ReadOptions rooted = reading.withRoot(reading.root().orElse(folder));
    return new CaseSettings(rooted, writing, from, to, isStrict, ignoresLayout);
  }

  /** Returns a tree as it would be written to a file, which is not touched. */
  String convert(Element tree, OutputFormat format, Path file, Reporter reporter)
      throws IOException {
    WriteOptions options =
        writing.withPretty(writing.pretty() || (ignoresLayout && format.name().equals("xml")));
    WriteContext context =
        new WriteContext(Workspace.onDisk(reading.root(), file), null, progress -> {});
    return Pipeline.convert(tree, format, options, context, reporter).text();
  }

  boolean publishes() {
    return Case.BOOKS.contains(to.name());
  }
}
