package dev.markup.read;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;

/** Gives the nodes that a program has made a place, for diagnostics and for relative paths. */
public final class InheritedRanges {
  private InheritedRanges() {}

  /**
   * Returns a tree in which a node with no range has that of its first descendant with one, or else
   * of its parent. A new block at the top keeps none, and so stays with the input before it.
   */
  public static Element fill(Element root, Range ofRoot) {
    return new Element(
        root.tag(),
        root.attributes(),
        root.children().stream().map(block -> fill(block, Range.NONE)).toList(),
        isKnown(root.range()) ? root.range() : ofRoot);
  }

  private static Node fill(Node node, Range ofParent) {
    if (!(node instanceof Element element)) {
      return isKnown(node.range()) ? node : new Text(node.text(), ofParent);
    }
    Range range =
        isKnown(node.range())
            ? node.range()
            : element
                .walk()
                .map(Node::range)
                .filter(InheritedRanges::isKnown)
                .findFirst()
                .orElse(ofParent);
    return new Element(
        element.tag(),
        element.attributes(),
        element.children().stream().map(child -> fill(child, range)).toList(),
        range);
  }

  private static boolean isKnown(Range range) {
    return !range.file().isEmpty();
  }
}
