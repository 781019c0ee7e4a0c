package dev.markup.read;

import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.io.IOException;

/**
 * Takes a document from a reader: any number of blocks, or one whole tree. The diagnostics of each
 * have been delivered when it arrives, and the reporter is for what the receiver finds in it.
 */
@FunctionalInterface
public interface TreeReceiver {
  /** Takes the next child of the root. */
  void block(Node block, Reporter reporter) throws IOException;

  /** Returns whether the indentation and positions of XML and JSON are to be kept as content. */
  default boolean keepsLayout() {
    return false;
  }

  /** Takes a tree that was read whole. A root that is more than a bare body counts as one block. */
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
