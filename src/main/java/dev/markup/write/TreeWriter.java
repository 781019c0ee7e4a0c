package dev.markup.write;

import dev.markup.book.model.Book;
import dev.markup.io.OutputSet;
import dev.markup.read.TreeReceiver;
import dev.markup.report.Reporter;
import dev.markup.source.Edition;
import java.io.IOException;
import java.util.Optional;

/**
 * Writes one document. It takes either one whole tree or any number of blocks, and is then
 * finished.
 */
public interface TreeWriter extends TreeReceiver {
  /** Tells it how many characters the inputs so far have, if it holds them all. */
  default void setInputSize(long characters) {}

  /** Tells it the edition that an input has asked for, whatever the options say. */
  default void requireEdition(Edition edition) {}

  /**
   * Ends the document, and returns all of the output that has not been streamed.
   *
   * @throws dev.markup.report.StoppedException if includes or references make it too large, or an
   *     extension fails
   */
  OutputSet finish() throws IOException;

  /** Streams what has been written so far, leaving the document unclosed. */
  default void flush() throws IOException {}

  /** Gives it a reporter for what it finds in a document with no blocks. */
  default void setDefaultReporter(Reporter reporter) {}

  /** Returns the book that {@link #finish} has built, if the format has one. */
  default Optional<Book> book() {
    return Optional.empty();
  }
}
