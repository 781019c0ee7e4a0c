package dev.markup.book.expand;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** Attaches blocks to the siblings that they belong to, before any sibling is removed. */
final class SiblingAttachment {
  private SiblingAttachment() {}

  /**
   * Returns the nodes with each note's labels on the note, and each attribution aligned with its
   * quote.
   */
  static List<Node> apply(List<Node> nodes) {
    if (!appliesToAny(nodes)) {
      return nodes;
    }
    List<Node> result = new ArrayList<>(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      if (Nodes.is(node, "note_def")) {
        List<String> labels = labelsFrom(i + 1, nodes);
        i += labels.size();
        node = Labels.withLabels((Element) node, labels);
      } else if (Nodes.is(node, "attribution") && introducesQuote(i, nodes)) {
        Element source = (Element) node;
        node = source.withAttribute("to", source.attribute("to").orElse("left"));
      }
      result.add(node);
    }
    return result;
  }

  static boolean appliesTo(String tag) {
    return tag.equals("note_def") || tag.equals("attribution");
  }

  private static boolean appliesToAny(List<Node> nodes) {
    for (Node node : nodes) {
      if (node instanceof Element element && appliesTo(element.tag())) {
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

  /** One between two quotes belongs to the second, unless a blank line separates them. */
  private static boolean introducesQuote(int index, List<Node> nodes) {
    if (index + 1 == nodes.size() || !Nodes.is(nodes.get(index + 1), "blockquote")) {
      return false;
    }
    boolean isAdjacent =
        nodes.get(index + 1).range().line() <= nodes.get(index).range().endLine() + 1;
    return isAdjacent || index == 0 || !Nodes.is(nodes.get(index - 1), "blockquote");
  }
}
