package dev.markup.read;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes nodes take less memory, which matters in a very large block. */
final class CompactNodes {
  private static final int MAX_SHARED_LENGTH = 8;

  private CompactNodes() {}

  /** Joins adjacent text, and stores each short text once. */
  static List<Node> of(List<Node> nodes) {
    return sharingText(new Element(Element.BODY, Map.of(), nodes, Range.NONE), new HashMap<>())
        .children();
  }

  private static Element sharingText(Element parent, Map<String, String> texts) {
    List<Node> children = new ArrayList<>(parent.children());
    children.replaceAll(
        child -> {
          if (child instanceof Element element) {
            return element.children().size() == 1 ? sharingText(element, texts) : element;
          }
          return child.text().length() > MAX_SHARED_LENGTH
              ? child
              : new Text(texts.computeIfAbsent(child.text(), same -> same), child.range());
        });
    return parent.withChildren(children);
  }
}
