package dev.markup.book;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookPlan;
import dev.markup.book.context.Capabilities;
import dev.markup.book.expand.Expansion;
import dev.markup.book.expand.Includes;
import dev.markup.book.expand.InputBlocks;
import dev.markup.book.lower.BookLowering;
import dev.markup.book.lower.Draft;
import dev.markup.book.model.Book;
import dev.markup.book.pass.Passes;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.read.ReaderTable;
import dev.markup.source.Edition;
import dev.markup.tree.Element;
import java.util.List;
import java.util.function.Consumer;

/** Builds a book from any tree. Whatever is wrong in the tree is reported, and repaired. */
public final class BookBuilder {
  private BookBuilder() {}

  /**
   * Builds the book of a document.
   *
   * @param document gives the tree, and takes the diagnostics
   */
  public static Book build(
      BufferedDocument document,
      BookOptions options,
      Capabilities capabilities,
      Workspace workspace,
      ReaderTable readers,
      Consumer<String> progress) {
    Element root = document.root();
    List<InputBlocks> inputs = InputBlocks.split(root);
    BookPlan plan =
        new BookPlan(
            options.structure(),
            Edition.of(options.readOptions()).atLeast(document.edition()),
            inputs.stream().map(InputBlocks::file).toList(),
            workspace);
    BookContext context =
        BookContext.of(options, capabilities, workspace, plan, document, progress);
    Expansion expanded =
        Expansion.of(root, inputs, context, new Includes(context, document, readers));
    Draft draft = BookLowering.lower(expanded, context);
    Passes.runAll(draft);
    return draft.toBook();
  }
}
