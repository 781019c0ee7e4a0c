package dev.markup.cases.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.xmlunit.diff.NodeMatcher;

/**
 * Tells XMLUnit which children belong together. Its own matcher pairs them by position or by name.
 */
final class NodeAligner implements NodeMatcher {
  private final IdentityHashMap<Node, Integer> shapes = new IdentityHashMap<>();
  private final Map<List<Object>, Integer> shapeNumbers = new HashMap<>();
  private final IdentityHashMap<Node, Node> actualOf = new IdentityHashMap<>();
  private final IdentityHashMap<Node, Node> actualBefore = new IdentityHashMap<>();

  @Override
  public Iterable<Map.Entry<Node, Node>> match(Iterable<Node> control, Iterable<Node> test) {
    List<Node> expected = new ArrayList<>();
    List<Node> actual = new ArrayList<>();
    control.forEach(expected::add);
    test.forEach(actual::add);
    List<Map.Entry<Node, Node>> pairs = new ArrayList<>();
    for (Alignment.Pair pair :
        Alignment.of(expected, actual, this::shapeOf, NodeAligner::similarity)) {
      pairs.add(Map.entry(expected.get(pair.expected()), actual.get(pair.actual())));
      actualOf.put(expected.get(pair.expected()), actual.get(pair.actual()));
    }
    Node latest = null;
    for (Node node : expected) {
      latest = actualOf.getOrDefault(node, latest);
      actualBefore.put(node, latest == null ? actualOf.get(node.getParentNode()) : latest);
    }
    return pairs;
  }

  /**
   * Returns the actual node for an expected one or, if it is missing, the one before it, or its
   * parent.
   */
  Node nearestActual(Node expected) {
    return Objects.requireNonNull(actualBefore.get(expected));
  }

  /** Returns a number that only equal subtrees share. */
  private Integer shapeOf(Node node) {
    Integer known = shapes.get(node);
    if (known == null) {
      List<Object> parts =
          new ArrayList<>(List.of(node.getNodeName(), String.valueOf(node.getNodeValue())));
      NamedNodeMap attributes = node.getAttributes();
      for (int i = 0; attributes != null && i < attributes.getLength(); i++) {
        parts.add(List.of(attributes.item(i).getNodeName(), attributes.item(i).getNodeValue()));
      }
      for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
        parts.add(shapeOf(child));
      }
      known = shapeNumbers.computeIfAbsent(parts, any -> shapeNumbers.size());
      shapes.put(node, known);
    }
    return known;
  }

  private static int similarity(Node one, Node other) {
    return Alignment.similarityOf(one.getTextContent(), other.getTextContent())
        * (one.getNodeName().equals(other.getNodeName()) ? 2 : 1);
  }
}
