package dev.markup.write;

import dev.markup.extension.Filter;
import dev.markup.io.OutputSet;
import dev.markup.read.BufferedDocument;
import dev.markup.read.Filters;
import java.io.IOException;
import java.util.List;

/** Holds a document for its filters, and then passes it to the writer of a tree format. */
public final class FilteringWriter extends BufferingWriter {
  private final List<Filter> filters;
  private final TreeWriter writer;

  public FilteringWriter(List<Filter> filters, TreeWriter writer) {
    this.filters = filters;
    this.writer = writer;
  }

  @Override
  protected OutputSet write(BufferedDocument whole) throws IOException {
    writer.tree(Filters.apply(filters, whole.root(), whole), whole);
    writer.setInputSize(whole.inputSize());
    writer.requireEdition(whole.edition());
    return writer.finish();
  }
}
