package dev.markup.write.tree.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.tree.Element;
import dev.markup.write.BufferingWriter;
import dev.markup.write.Publisher;
import java.io.OutputStream;

/**
 * Writes any tree as Markup that the default options read. It holds the whole document, since the
 * mode line at its top depends on all of it.
 */
public final class MarkupWriter extends BufferingWriter {
  private final int width;

  /** Starts a document. */
  public MarkupWriter(WriteOptions options, OutputStream out) {
    super(out);
    this.width = options.width();
  }

  @Override
  protected Publisher.Edition make(BufferedDocument whole) {
    Mender mender = new Mender(whole);
    Element body = mender.body(whole.root());
    Style style = new TreeStyle(OwnSubdocuments.of(body), mender);
    return Publisher.Edition.of(
        BlockPrinter.print(body, style, ReadOptions.defaults(), width).getBytes(UTF_8));
  }
}
