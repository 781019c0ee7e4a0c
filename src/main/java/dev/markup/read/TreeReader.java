package dev.markup.read;

import dev.markup.options.ReadOptions;
import dev.markup.source.Source;
import java.io.IOException;

/** Reads one language. An implementation has no state, so threads can share it. */
public interface TreeReader {
  /**
   * Reads a whole source, passing the tree to the receiver and problems to the source's
   * diagnostics. Exceptions from either are propagated.
   */
  void read(Source source, ReadOptions options, TreeReceiver receiver) throws IOException;
}
