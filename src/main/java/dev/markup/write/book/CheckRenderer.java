package dev.markup.write.book;

import dev.markup.book.context.Capabilities;
import dev.markup.book.model.Book;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes nothing, for a book that is only checked. */
public record CheckRenderer(Consumer<Book> observer) implements Renderer {
  @Override
  public Capabilities capabilities() {
    return Capabilities.CHECK;
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) {
    observer.accept(book);
    return new OutputSet(List.of(), Map.of());
  }
}
