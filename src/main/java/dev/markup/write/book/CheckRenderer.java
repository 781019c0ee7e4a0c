package dev.markup.write.book;

import dev.markup.book.context.Capabilities;
import dev.markup.book.model.Book;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import java.util.List;
import java.util.Map;

/** Writes nothing, for a book that is only checked. */
public final class CheckRenderer implements Renderer {
  @Override
  public Capabilities capabilities() {
    return Capabilities.CHECK;
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) {
    return new OutputSet(List.of(), Map.of());
  }
}
