package dev.markup.write;

import dev.markup.read.TreeReceiver;
import java.io.IOException;
import java.util.Map;

/**
 * Writes one document to a stream, which it does not close. It takes either one whole tree or any
 * number of blocks, and is then finished.
 */
public interface TreeWriter extends TreeReceiver {
  /** Reports what can be found only once all has come, and before any more is written. */
  default void prepareToFinish() throws IOException {}

  /** Returns the files that must lie beside the sink's file, by their relative paths. */
  default Map<String, byte[]> companions() throws IOException {
    return Map.of();
  }

  /** Closes the root, and flushes. */
  void finish() throws IOException;

  /** Passes on what has been written, leaving the document unclosed. */
  void flush() throws IOException;
}
