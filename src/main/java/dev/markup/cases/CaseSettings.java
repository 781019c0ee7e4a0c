package dev.markup.cases;

import dev.markup.driver.Pipeline;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.formats.OutputFormat;
import dev.markup.io.OutputSet;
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
 * @param to a book format to compare, or else the format for a new expected tree
 * @param isStrict whether warnings count as errors
 * @param ignoresLayout whether white space next to XML tags is ignored, outside {@code pre}
 */
public record CaseSettings(
    ReadOptions readOptions,
    WriteOptions writeOptions,
    Optional<InputFormat> from,
    OutputFormat to,
    boolean isStrict,
    boolean ignoresLayout,
    CaseGrammars grammars) {
  /** Returns the settings that apply to a whole run. */
  public static CaseSettings of(ReadOptions readOptions, boolean isStrict, boolean ignoresLayout) {
    return new CaseSettings(
        readOptions,
        WriteOptions.defaults(),
        Optional.empty(),
        Formats.OUTPUT.named(Case.TREE_FORMATS.get(0)),
        isStrict,
        ignoresLayout,
        new CaseGrammars());
  }

  public CaseSettings withReadOptions(ReadOptions options) {
    return new CaseSettings(options, writeOptions, from, to, isStrict, ignoresLayout, grammars);
  }

  CaseSettings withDefaultRoot(Path folder) {
    return withReadOptions(readOptions.withRoot(readOptions.root().orElse(folder)));
  }

  /** Returns a tree as it would be written to a file, which is not touched. */
  String convert(Element tree, OutputFormat format, Path file, Reporter reporter)
      throws IOException {
    WriteOptions options =
        writeOptions.withPretty(
            writeOptions.pretty() || (ignoresLayout && format.name().equals("xml")));
    WriteContext context =
        new WriteContext(Workspace.onDisk(readOptions.root(), file), null, progress -> {});
    return Pipeline.convert(tree, format, options, context, reporter)
        .map(OutputSet::text)
        .orElse("");
  }

  boolean publishes() {
    return Case.BOOK_FORMATS.contains(to.name());
  }
}
