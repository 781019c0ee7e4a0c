package dev.markup.write.book;

import dev.markup.book.context.Capabilities;
import dev.markup.book.model.Book;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import java.io.IOException;

/** Writes a book in one format. */
public interface Renderer {
  /** Returns what the format can represent. The book is built to fit that. */
  Capabilities capabilities();

  /** Makes the output in memory, and reports what the format cannot show. */
  OutputSet render(Book book, WriteContext context, Reporter reporter) throws IOException;
}
