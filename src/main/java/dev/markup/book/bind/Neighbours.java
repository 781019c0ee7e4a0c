package dev.markup.book.bind;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** Settles what a block means by the blocks beside it, before any of them is taken out. */
final class Neighbours {
  private Neighbours() {}

  /**
   * Returns the nodes with each note's labels on the note, and each attribution turned to its
   * quote.
   */
  static List<Node> settled(List<Node> nodes) {
    if (!concerns(nodes)) {
      return nodes;
    }
    List<Node> settled = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (Nodes.is(node, "note_def")) {
        List<String> labels = labelsFrom(i + 1, nodes);
        i += labels.size();
        node = Labels.named((Element) node, labels);
      } else if (Nodes.is(node, "attribution") && leadsIntoQuote(i, nodes)) {
        Element source = (Element) node;
        node = source.withAttribute("to", source.attribute("to").orElse("left"));
      }
      settled.add(node);
    }
    return settled;
  }

  static boolean isConcern(String tag) {
    return tag.equals("note_def") || tag.equals("attribution");
  }

  private static boolean concerns(List<Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof Element element && isConcern(element.tag())) {
        return true;
      }
    }
    return false;
  }

  private static List<String> labelsFrom(int start, List<Node> nodes) {
    return nodes.subList(start, nodes.size()).stream()
        .takeWhile(node -> Nodes.is(node, "label") && ((Element) node).children().isEmpty())
        .map(label -> ((Element) label).attribute("name").orElse(""))
        .toList();
  }

  /** One between two quotes belongs to the second, unless a blank line parts it from that. */
  private static boolean leadsIntoQuote(int index, List<Node> nodes) {
    if (index + 1 == nodes.size() || !Nodes.is(nodes.get(index + 1), "blockquote")) {
      return false;
    }
    boolean touches = nodes.get(index + 1).range().line() <= nodes.get(index).range().endLine() + 1;
    return touches || index == 0 || !Nodes.is(nodes.get(index - 1), "blockquote");
  }
}
