package dev.markup.write;

import dev.markup.book.Book;
import dev.markup.book.bind.Binder;
import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
import dev.markup.options.BookOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.read.TreeReader;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;

/** Binds a whole document as a book, and has a {@link Publisher} write that. */
public final class BookWriter extends BufferingWriter {
  private final Publisher publisher;
  private final BookOptions options;
  private final WriteContext context;
  private final Function<String, Optional<TreeReader>> readers;

  /**
   * Starts a document.
   *
   * @param readers gives the reader of an included file by its extension, if it is a document
   */
  public BookWriter(
      Publisher publisher,
      BookOptions options,
      WriteContext context,
      Function<String, Optional<TreeReader>> readers) {

    this.publisher = publisher;
    this.options = options;
    this.context = context;
    this.readers = readers;
  }

  @Override
  protected OutputSet write(BufferedDocument whole) throws IOException {
    context.progress().accept("resolving links and notes");
    Workspace files = context.workspace();
    Book book = new Binder(options, publisher.medium(), files, whole, readers).bind(whole.root());
    context.progress().accept("laying out the book");
    return publisher.publish(book, context, whole);
  }
}
