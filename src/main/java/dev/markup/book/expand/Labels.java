package dev.markup.book.expand;

import dev.markup.text.Whitespace;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns each label into an attribute of the element that it names. */
public final class Labels {
  static final String TAG = "label";

  /** Holds an element's labels, one a line. */
  public static final String ATTRIBUTE = "label";

  private Labels() {}

  public static List<String> of(Element element) {
    String names = element.attributes().get(ATTRIBUTE);
    return names == null ? List.of() : names.lines().filter(name -> !name.isBlank()).toList();
  }

  /** A label among blocks names the one before it, and a label in text names its parent. */
  static Element attachIn(Element parent) {
    if (!hasLabel(parent.children())
        || (parent.tag().equals("p") && parent.children().size() == 1)) {
      return parent;
    }
    List<Node> children = new ArrayList<>();
    List<String> own =
        attach(parent.children(), parent.children().stream().anyMatch(Nodes::isBlock), children);
    return withLabels(parent.withChildren(children), own);
  }

  /**
   * Attaches the labels among the top-level blocks. One with no block before it marks the start.
   */
  static List<Node> attachAmong(List<Node> blocks) {
    if (!hasLabel(blocks)) {
      return blocks;
    }
    List<Node> attached = new ArrayList<>();
    List<String> leading = attach(blocks, true, attached);
    if (!attached.isEmpty() && attached.get(0) instanceof Element first) {
      attached.set(0, withLabels(first, leading));
    } else if (!leading.isEmpty()) {
      attached.add(
          0, withLabels(new Element("p", Map.of(), List.of(), blocks.get(0).range()), leading));
    }
    return attached;
  }

  /** Returns the names that no block takes. */
  private static List<String> attach(List<Node> nodes, boolean areBlocks, List<Node> rest) {
    List<String> unattached = new ArrayList<>();
    Map<Integer, List<String>> byBlock = new HashMap<>();
    for (Node node : nodes) {
      if (!isLabel(node)) {
        rest.add(node);
        continue;
      }
      Element label = (Element) node;
      int last = rest.size() - 1;
      boolean followsBlock =
          last >= 0
              && rest.get(last) instanceof Element before
              && (areBlocks || before.tag().equals("embed"));
      (followsBlock ? byBlock.computeIfAbsent(last, index -> new ArrayList<>()) : unattached)
          .add(Whitespace.single(label.attribute("name").orElse(label.text())).strip());
      if (label.attribute("name").isPresent()) {
        rest.addAll(label.children());
      }
    }
    byBlock.forEach(
        (index, names) -> rest.set(index, withLabels((Element) rest.get(index), names)));
    return unattached;
  }

  public static Element withLabels(Element element, List<String> names) {
    return names.isEmpty()
        ? element
        : element.withAttribute(
            ATTRIBUTE, element.attribute(ATTRIBUTE).orElse("") + "\n" + String.join("\n", names));
  }

  private static boolean hasLabel(List<Node> nodes) {
    for (Node node : nodes) {
      if (isLabel(node)) {
        return true;
      }
    }
    return false;
  }

  /** One that holds other tags is the author's own tag, and its text is not to be lost. */
  private static boolean isLabel(Node node) {
    return Nodes.is(node, TAG)
        && ((Element) node).children().stream().allMatch(Text.class::isInstance);
  }
}
