package dev.markup.write.tree.markup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.io.OutputSet;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.source.CopyCounter;
import dev.markup.tree.Element;
import dev.markup.write.BufferingWriter;

/**
 * Writes any tree as Markup that the default options read. It holds the whole document, since the
 * mode line at its top depends on all of it.
 */
public final class MarkupWriter extends BufferingWriter {
  private final int width;
  private final Limits limits;

  public MarkupWriter(WriteOptions options) {
    this.width = options.width();
    this.limits = options.book().readOptions().limits();
  }

  @Override
  protected OutputSet write(BufferedDocument whole) {
    MarkupNormalizer normalizer = new MarkupNormalizer(whole);
    CopyCounter copies = new CopyCounter(limits, whole);
    copies.countSource(whole.inputSize());
    Element body = normalizer.body(whole.root(), copies);
    Style style = new TreeStyle(OwnSubdocuments.of(body), normalizer);
    return OutputSet.of(
        BlockPrinter.print(body, style, ReadOptions.defaults(), width).getBytes(UTF_8));
  }
}
