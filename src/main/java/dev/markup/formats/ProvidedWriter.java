package dev.markup.formats;

import dev.markup.book.BookBuilder;
import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
import dev.markup.options.WriteOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.read.Filters;
import dev.markup.read.ReaderTable;
import dev.markup.report.StoppedException;
import dev.markup.report.SystemErrors;
import dev.markup.spi.OutputFormatProvider;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.write.BufferingWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;

/** Writes a format that another jar provides. */
final class ProvidedWriter extends BufferingWriter {
  private final OutputFormatProvider provider;
  private final WriteOptions options;
  private final Workspace workspace;
  private final ReaderTable readers;

  ProvidedWriter(
      OutputFormatProvider provider,
      WriteOptions options,
      Workspace workspace,
      ReaderTable readers) {
    this.provider = provider;
    this.options = options;
    this.workspace = workspace;
    this.readers = readers;
  }

  @Override
  protected OutputSet write(BufferedDocument document) {
    Element tree =
        Filters.apply(
            options.filters(),
            BookBuilder.withIncludes(document, options.book(), workspace, readers),
            document);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      provider.write(tree, options, out, document::report);
    } catch (IOException | RuntimeException e) {
      throw new StoppedException(
          SystemErrors.extensionFailed("the writer of " + provider.name(), e, Range.NONE));
    }
    return OutputSet.of(out.toByteArray());
  }
}
