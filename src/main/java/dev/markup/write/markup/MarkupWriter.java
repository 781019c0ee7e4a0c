package dev.markup.write.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.HeldDocument;
import dev.markup.tree.Element;
import dev.markup.write.HeldWriter;
import dev.markup.write.Publisher;
import java.io.OutputStream;

/**
 * Writes any tree as Markup that the default options read. It holds the whole document, since the
 * mode line at its top depends on all of it.
 */
public final class MarkupWriter extends HeldWriter {
  private final int width;

  /** Starts a document. */
  public MarkupWriter(WriteOptions options, OutputStream out) {
    super(out);
    this.width = options.width();
  }

  @Override
  protected Publisher.Edition make(HeldDocument whole) {
    Mender mender = new Mender(whole);
    Element body = mender.body(whole.root());
    Style style = new TreeStyle(OwnSubdocuments.of(body), mender);
    return Publisher.Edition.of(
        BlockPrinter.print(body, style, ReadOptions.defaults(), width).getBytes(UTF_8));
  }
}
