package dev.markup.write.book;

import dev.markup.book.BookBuilder;
import dev.markup.book.model.Book;
import dev.markup.io.OutputSet;
import dev.markup.options.WriteOptions;
import dev.markup.read.BufferedDocument;
import dev.markup.read.ReaderTable;
import dev.markup.write.BufferingWriter;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the book of a whole document, and passes it to a {@link Renderer}. */
public final class BookWriter extends BufferingWriter {
  private final Renderer renderer;
  private final WriteOptions options;
  private final WriteContext context;
  private final ReaderTable readers;
  private @Nullable Book book;

  /** {@code readers} gives the reader of an included file by its extension, if it is a document. */
  public BookWriter(
      Renderer renderer, WriteOptions options, WriteContext context, ReaderTable readers) {
    this.renderer = renderer;
    this.options = options;
    this.context = context;
    this.readers = readers;
    compactIfLong();
  }

  @Override
  protected OutputSet write(BufferedDocument document) throws IOException {
    context.progress().accept("resolving links and notes");
    book =
        BookBuilder.build(
            document,
            options,
            renderer.capabilities(),
            context.workspace(),
            readers,
            context.progress());
    context.progress().accept("laying out the book");
    return renderer.render(book, context, document);
  }

  @Override
  public Optional<Book> book() {
    return Optional.ofNullable(book);
  }
}
