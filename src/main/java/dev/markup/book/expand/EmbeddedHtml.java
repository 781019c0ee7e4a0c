package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.diagnostic.Code;
import dev.markup.html.RawHtml;
import dev.markup.read.MarkdownInHtml;
import dev.markup.read.ReaderTable;
import dev.markup.schema.Nesting;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.util.List;

/** Replaces raw HTML with what it means, unless the output takes it as it is. */
final class EmbeddedHtml implements RawHtml.Listener {
  private final BookContext context;
  private final boolean isSupported;
  private final int depthLimit;
  private final ReaderTable readers;

  EmbeddedHtml(BookContext context, ReaderTable readers) {
    this.readers = readers;
    this.context = context;
    this.isSupported = context.capabilities().rawFormats().contains("html");
    this.depthLimit = context.options().readOptions().limits().maxDepth();
  }

  /** Returns whether an element is HTML that must be converted, together with its siblings. */
  boolean converts(Element element) {
    return element.tag().equals("raw")
        && !(isSupported && context.options().raw())
        && RawHtml.is(DataCollections.fold(element));
  }

  List<Node> convert(List<Node> siblings, String parent, Nesting nesting) {
    List<Node> folded =
        siblings.stream()
            .map(
                node ->
                    node instanceof Element raw && converts(raw) ? DataCollections.fold(raw) : node)
            .toList();
    var markdown =
        new MarkdownInHtml(readers, context.options().readOptions(), context.diagnostics());
    return RawHtml.convert(markdown.split(folded), parent, depthLimit - nesting.levels(), this);
  }

  @Override
  public void leftOut(String what, Range place) {
    if (!context.capabilities().isCheck()) {
      context
          .diagnostics()
          .reportOnceInFile(
              Code.RAW_LEFT_OUT,
              "of the HTML, " + what + " is left out, here and later",
              isSupported
                  ? "if you trust the document, give --raw"
                  : context.capabilities().formatName() + " cannot take it",
              place);
    }
  }

  @Override
  public void tooDeep(Range place) {
    context
        .diagnostics()
        .reportOnceInFile(
            Code.NESTING_LIMIT,
            "the HTML nests past the limit of " + depthLimit + " levels here",
            "close whatever is left open above, or raise --max-depth",
            place);
  }
}
