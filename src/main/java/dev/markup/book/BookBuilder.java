package dev.markup.book;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookPlan;
import dev.markup.book.context.Capabilities;
import dev.markup.book.expand.Expansion;
import dev.markup.book.expand.IncludeInserter;
import dev.markup.book.expand.Includes;
import dev.markup.book.expand.InputBlocks;
import dev.markup.book.lower.BookLowering;
import dev.markup.book.lower.Draft;
import dev.markup.book.model.Book;
import dev.markup.book.pass.Passes;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.options.WriteOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.read.Filters;
import dev.markup.read.ReaderTable;
import dev.markup.source.Edition;
import dev.markup.tree.Element;
import java.util.ArrayList;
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
      WriteOptions options,
      Capabilities capabilities,
      Workspace workspace,
      ReaderTable readers,
      Consumer<String> progress) {
    Expansion source = expand(document, options, capabilities, workspace, readers, progress);
    Draft draft = BookLowering.lower(source);
    Passes.runAll(draft);
    return draft.toBook();
  }

  /** A method of its own, so that no variable holds the whole tree while it is lowered. */
  private static Expansion expand(
      BufferedDocument document,
      WriteOptions options,
      Capabilities capabilities,
      Workspace workspace,
      ReaderTable readers,
      Consumer<String> progress) {
    Element root = document.takeRoot();
    List<InputBlocks> inputs = InputBlocks.split(root);
    BookContext context =
        contextOf(document, inputs, options.book(), capabilities, workspace, progress);
    Includes includes = new Includes(context, document, readers);
    if (!options.filters().isEmpty()) {
      root =
          Filters.apply(
              options.filters(), new IncludeInserter(context, includes).insertInto(root), document);
      inputs = InputBlocks.split(root);
    }
    return Expansion.of(root, inputs, context, includes);
  }

  /** Returns the tree of a document with the files that it includes, as a filter gets it. */
  public static Element withIncludes(
      BufferedDocument document, BookOptions options, Workspace workspace, ReaderTable readers) {
    Element root = document.root();
    BookContext context =
        contextOf(
            document,
            InputBlocks.split(root),
            options,
            Capabilities.CHECK,
            workspace,
            progress -> {});
    return new IncludeInserter(context, new Includes(context, document, readers)).insertInto(root);
  }

  private static BookContext contextOf(
      BufferedDocument document,
      List<InputBlocks> inputs,
      BookOptions options,
      Capabilities capabilities,
      Workspace workspace,
      Consumer<String> progress) {
    List<String> files = new ArrayList<>(inputs.size());
    for (InputBlocks input : inputs) {
      files.add(input.file());
    }
    BookPlan plan =
        new BookPlan(
            options.structure(),
            Edition.of(options.readOptions()).atLeast(document.edition()),
            files,
            workspace);
    return BookContext.of(options, capabilities, workspace, plan, document, progress);
  }
}
