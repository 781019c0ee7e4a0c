package dev.markup.tree;

/**
 * A node of a document's tree. Nodes are immutable, and two are equal if their content is, wherever
 * each came from.
 */
public sealed interface Node permits Element, Text {
  /** Returns where the node is in its input, or {@link Range#NONE} if a program made it. */
  Range range();

  /** Returns all the text in and below this node, in order, with nothing added between blocks. */
  String text();
}
