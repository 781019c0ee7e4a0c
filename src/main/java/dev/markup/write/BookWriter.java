package dev.markup.write;

import dev.markup.book.Book;
import dev.markup.book.bind.Binder;
import dev.markup.options.BookOptions;
import dev.markup.read.HeldDocument;
import dev.markup.read.TreeReader;
import dev.markup.source.FileAccess;
import dev.markup.source.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds a whole document, binds it as a book, and has a {@link Publisher} write that. */
public final class BookWriter implements TreeWriter {
  private final HeldDocument document = new HeldDocument("");
  private final Publisher publisher;
  private final Binder binder;
  private final Sink sink;
  private Publisher.@Nullable Edition edition;

  /**
   * Starts a document. Nothing is written until its end.
   *
   * @param readers gives the reader of an included file by its extension, if it is a document
   */
  public BookWriter(
      Publisher publisher,
      BookOptions options,
      Sink sink,
      Function<String, Optional<TreeReader>> readers) {
    FileAccess files = new FileAccess(options.root().orElse(null), sink.file());
    this.binder = new Binder(options, publisher.medium(), files, document, readers);
    this.publisher = publisher;
    this.sink = sink;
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
  public void prepareToFinish() throws IOException {
    edition();
  }

  @Override
  public Map<String, byte[]> companions() throws IOException {
    return edition().companions();
  }

  @Override
  public void finish() throws IOException {
    for (byte[] piece : edition().content()) {
      sink.stream().write(piece);
    }
    flush();
  }

  @Override
  public void flush() throws IOException {
    sink.stream().flush();
  }

  private Publisher.Edition edition() throws IOException {
    if (edition == null) {
      try {
        sink.progress().accept("resolving links and notes");
        Book book = binder.bind(document.root());
        sink.progress().accept("laying out the book");
        edition = publisher.publish(book, sink, document);
      } finally {
        document.deliverReports();
      }
    }
    return edition;
  }
}
