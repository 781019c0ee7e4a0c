package dev.markup.write.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.HeldDocument;
import dev.markup.source.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.write.TreeWriter;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes any tree as Markup that the default options read. It holds the whole document, since the
 * mode line at its top depends on all of it.
 */
public final class MarkupWriter implements TreeWriter {
  private final HeldDocument document = new HeldDocument("");
  private final int width;
  private final OutputStream out;
  private @Nullable String text;

  /** Starts a document. Nothing is written until its end. */
  public MarkupWriter(WriteOptions options, OutputStream out) {
    this.width = options.width();
    this.out = out;
  }

  @Override
  public void tree(Element root, Reporter reporter) {
    document.tree(root, reporter);
  }

  @Override
  public void block(Node block, Reporter reporter) {
    document.block(block, reporter);
  }

  @Override
  public void prepareToFinish() {
    text();
  }

  @Override
  public void finish() throws IOException {
    out.write(text().getBytes(UTF_8));
    flush();
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  private String text() {
    if (text == null) {
      Mender mender = new Mender(document);
      Element body = mender.body(document.root());
      Style style = new TreeStyle(OwnSubdocuments.of(body), mender);
      text = BlockPrinter.print(body, style, ReadOptions.defaults(), width);
      document.deliverReports();
    }
    return text;
  }
}
