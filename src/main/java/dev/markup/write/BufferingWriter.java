package dev.markup.write;

import dev.markup.io.OutputSet;
import dev.markup.read.BufferedDocument;
import dev.markup.report.Reporter;
import dev.markup.source.Edition;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.io.IOException;

/** A writer that needs the whole document before it can start. */
public abstract class BufferingWriter implements TreeWriter {
  private final BufferedDocument document = new BufferedDocument("");

  protected final void compactIfLong() {
    document.compactIfLong();
  }

  /** Makes the output, and reports to the document what the format cannot represent. */
  protected abstract OutputSet write(BufferedDocument whole) throws IOException;

  @Override
  public final void tree(Element root, Reporter reporter) {
    document.tree(root, reporter);
  }

  @Override
  public final void block(Node block, Reporter reporter) {
    document.block(block, reporter);
  }

  @Override
  public final void setInputSize(long characters) {
    document.setInputSize(characters);
  }

  @Override
  public final OutputSet finish() throws IOException {
    try {
      return write(document);
    } finally {
      document.deliverReports();
    }
  }

  @Override
  public final void requireEdition(Edition edition) {
    document.requireEdition(edition);
  }

  @Override
  public final void setDefaultReporter(Reporter reporter) {
    document.setDefaultReporter(reporter);
  }
}
