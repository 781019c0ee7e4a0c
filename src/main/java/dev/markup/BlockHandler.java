package dev.markup;

import dev.markup.tree.Node;
import java.io.IOException;

/** Receives a document's top-level blocks one at a time. */
@FunctionalInterface
public interface BlockHandler {
  /** Receives the next child of {@code body}. */
  void block(Node block) throws IOException;
}
