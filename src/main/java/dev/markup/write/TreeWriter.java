package dev.markup.write;

import dev.markup.io.OutputSet;
import dev.markup.read.TreeReceiver;
import java.io.IOException;

/**
 * Writes one document. It takes either one whole tree or any number of blocks, and is then
 * finished.
 */
public interface TreeWriter extends TreeReceiver {
  /** Ends the document, and returns all of the output that has not been streamed. */
  OutputSet finish() throws IOException;

  /** Streams what has been written so far, leaving the document unclosed. */
  default void flush() throws IOException {}
}
