package dev.markup.cases.diff;

import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.xml.transform.dom.DOMSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xmlunit.diff.Comparison;
import org.xmlunit.diff.ComparisonType;
import org.xmlunit.diff.DOMDifferenceEngine;
import org.xmlunit.diff.DifferenceEngine;
import org.xmlunit.diff.DifferenceEvaluators;

/** A difference between two trees, found by XMLUnit. */
public final class TreeDifference {
  private final Comparison comparison;

  /** The node of the actual tree that differs or, if one is missing, its neighbour. */
  private final Node place;

  private TreeDifference(Comparison comparison, Node place) {
    this.comparison = comparison;
    this.place = place;
  }

  /**
   * Returns all, in the order of the document. A node that is added, missing or replaced is one.
   */
  public static List<TreeDifference> between(
      Element expected, Element actual, boolean ignoresLayout) {
    List<TreeDifference> found = new ArrayList<>();
    Set<Node> replaced = Collections.newSetFromMap(new IdentityHashMap<>());
    NodeAligner aligner = new NodeAligner();
    DifferenceEngine engine = new DOMDifferenceEngine();
    engine.setNodeMatcher(aligner);
    // These only follow from a missing child or attribute, which is found too.
    engine.setDifferenceEvaluator(
        DifferenceEvaluators.downgradeDifferencesToEqual(
            ComparisonType.CHILD_NODELIST_LENGTH,
            ComparisonType.CHILD_NODELIST_SEQUENCE,
            ComparisonType.ELEMENT_NUM_ATTRIBUTES));
    engine.addDifferenceListener(
        (comparison, outcome) -> {
          Node target = comparison.getTestDetails().getTarget();
          Node place =
              target == null
                  ? aligner.nearestActual(comparison.getControlDetails().getTarget())
                  : ownerOf(target);
          if (!isInside(place, replaced)) {
            found.add(new TreeDifference(comparison, place));
          }
          if (comparison.getType() == ComparisonType.NODE_TYPE
              || comparison.getType() == ComparisonType.ELEMENT_TAG_NAME) {
            replaced.add(place);
          }
        });
    Document actualDom = DomConverter.of(actual, ignoresLayout);
    engine.compare(
        new DOMSource(DomConverter.of(expected, ignoresLayout)), new DOMSource(actualDom));
    IdentityHashMap<Node, Integer> order = new IdentityHashMap<>();
    number(actualDom, order);
    found.sort(Comparator.comparing(difference -> order.getOrDefault(difference.place, 0)));
    return found;
  }

  public String xpath() {
    String actual = comparison.getTestDetails().getXPath();
    String expected = comparison.getControlDetails().getXPath();
    // Where one side lacks a node, it has no path, or that of the node's parent.
    return expected == null || (actual != null && actual.length() > expected.length() && isLookup())
        ? actual
        : expected;
  }

  public String expected() {
    return describe(comparison.getControlDetails(), comparison.getTestDetails());
  }

  public String actual() {
    return describe(comparison.getTestDetails(), comparison.getControlDetails());
  }

  /** Returns the range in the reader's own tree of the node that differs, or of its neighbour. */
  public Range rangeIn(Element tree) {
    return DomConverter.counterpart(place, tree).range();
  }

  private boolean isLookup() {
    return comparison.getType() == ComparisonType.ATTR_NAME_LOOKUP;
  }

  private String describe(Comparison.Detail side, Comparison.Detail other) {
    Node node = side.getTarget();
    if (node == null || (isLookup() && side.getValue() == null)) {
      return "nothing";
    } else if (isLookup()) {
      return "the attribute " + side.getValue();
    } else if (node instanceof org.w3c.dom.Element) {
      String text = node.getTextContent();
      return "<"
          + node.getNodeName()
          + ">"
          + (text.isEmpty() ? "" : " containing " + Quotes.quoted(text, 0));
    }
    return Quotes.aroundDifference(
        node.getNodeValue(), other.getTarget() == null ? null : other.getTarget().getNodeValue());
  }

  private static Node ownerOf(Node node) {
    return node instanceof org.w3c.dom.Attr attribute ? attribute.getOwnerElement() : node;
  }

  private static boolean isInside(@Nullable Node node, Set<Node> others) {
    return node != null && (others.contains(node) || isInside(node.getParentNode(), others));
  }

  private static void number(Node node, IdentityHashMap<Node, Integer> order) {
    order.put(node, order.size());
    for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
      number(child, order);
    }
  }
}
