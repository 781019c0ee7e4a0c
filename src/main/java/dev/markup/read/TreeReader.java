package dev.markup.read;

import dev.markup.options.ReadOptions;
import dev.markup.source.Source;
import java.io.IOException;

/** Reads one language. An implementation has no state, so threads can share it. */
public interface TreeReader {
  /**
   * Reads a source to its end, giving the tree to the receiver and the faults to the source's
   * findings. It lets the exceptions of both pass.
   */
  void read(Source source, ReadOptions options, TreeReceiver receiver) throws IOException;
}
