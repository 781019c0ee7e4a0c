package dev.markup.write;

import dev.markup.read.BufferedDocument;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A writer that needs the whole document. Nothing is written until its end. */
public abstract class BufferingWriter implements TreeWriter {
  private final BufferedDocument document = new BufferedDocument("");
  private final OutputStream out;
  private Publisher.@Nullable Edition edition;

  /** Starts a document. */
  protected BufferingWriter(OutputStream out) {
    this.out = out;
  }

  /** Makes the output, once, and reports to the document what the format cannot carry. */
  protected abstract Publisher.Edition make(BufferedDocument whole) throws IOException;

  @Override
  public final void tree(Element root, Reporter reporter) {
    document.tree(root, reporter);
  }

  @Override
  public final void block(Node block, Reporter reporter) {
    document.block(block, reporter);
  }

  @Override
  public final void prepareToFinish() throws IOException {
    edition();
  }

  @Override
  public final Map<String, byte[]> companions() throws IOException {
    return edition().companions();
  }

  @Override
  public final void finish() throws IOException {
    for (byte[] piece : edition().content()) {
      out.write(piece);
    }
    flush();
  }

  @Override
  public final void flush() throws IOException {
    out.flush();
  }

  private Publisher.Edition edition() throws IOException {
    if (edition == null) {
      try {
        edition = make(document);
      } finally {
        document.deliverReports();
      }
    }
    return edition;
  }
}
