package dev.markup.write;

import dev.markup.book.Book;
import dev.markup.book.Medium;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Writes a book in one format. */
public interface Publisher {
  /** Makes nothing, for a book that is only checked. */
  Publisher NONE =
      new Publisher() {
        @Override
        public Medium medium() {
          return Medium.CHECK;
        }

        @Override
        public OutputSet publish(Book book, WriteContext context, Reporter reporter) {
          return new OutputSet(List.of(), Map.of());
        }
      };

  /** Returns the format, for which the book is bound. */
  Medium medium();

  /** Makes the output in memory, and reports what the format cannot show. */
  OutputSet publish(Book book, WriteContext context, Reporter reporter) throws IOException;
}
