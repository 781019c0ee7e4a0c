package dev.markup.read;

import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.io.IOException;

/**
 * Receives a document from a reader, as any number of blocks or as one whole tree. The reader's
 * diagnostics for each are delivered before it arrives. The reporter is for the receiver's own.
 */
@FunctionalInterface
public interface TreeReceiver {
  /** Receives the next child of the root. */
  void block(Node block, Reporter reporter) throws IOException;

  /** Returns whether the indentation and positions of XML and JSON are to be kept as content. */
  default boolean keepsLayout() {
    return false;
  }

  /** Receives a whole tree. A root other than a body with no attributes counts as one block. */
  default void tree(Element root, Reporter reporter) throws IOException {
    if (root.tag().equals(Element.BODY) && root.attributes().isEmpty()) {
      for (Node child : root.children()) {
        block(child, reporter);
      }
    } else {
      block(root, reporter);
    }
  }
}
