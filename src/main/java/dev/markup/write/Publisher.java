package dev.markup.write;

import dev.markup.book.Book;
import dev.markup.book.Medium;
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
        public Edition publish(Book book, Sink sink, Reporter reporter) {
          return new Edition(List.of(), Map.of());
        }
      };

  /** Returns the format, for which the book is bound. */
  Medium medium();

  /** Makes the output in memory, and reports what the format cannot show. */
  Edition publish(Book book, Sink sink, Reporter reporter) throws IOException;

  /**
   * The output.
   *
   * @param companions the files that must lie beside it, by their relative paths
   */
  record Edition(List<byte[]> content, Map<String, byte[]> companions) {
    /** Returns an edition of one file. */
    public static Edition of(byte[] content) {
      return new Edition(List.of(content), Map.of());
    }
  }
}
