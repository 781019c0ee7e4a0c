package dev.markup.cases;

import dev.markup.report.Messages;
import dev.markup.tree.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.xml.transform.dom.DOMSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;
import org.xmlunit.diff.Comparison;
import org.xmlunit.diff.ComparisonControllers;
import org.xmlunit.diff.ComparisonType;
import org.xmlunit.diff.DOMDifferenceEngine;
import org.xmlunit.diff.DifferenceEngine;
import org.xmlunit.diff.DifferenceEvaluators;

/** The first difference between two trees, found by XMLUnit. */
final class TreeDifference {
  private static final int CONTEXT_BEFORE = 30;
  private static final int MAX_QUOTE_LENGTH = 80;

  private final Comparison comparison;

  private TreeDifference(Comparison comparison) {
    this.comparison = comparison;
  }

  static Optional<TreeDifference> between(Element expected, Element actual, boolean ignoresLayout) {
    List<Comparison> found = new ArrayList<>();
    DifferenceEngine engine = new DOMDifferenceEngine();
    engine.setNodeMatcher(TreeDifference::pairInOrder);
    // A differing count is less helpful than the missing child or attribute, which is found next.
    engine.setDifferenceEvaluator(
        DifferenceEvaluators.downgradeDifferencesToEqual(
            ComparisonType.CHILD_NODELIST_LENGTH, ComparisonType.ELEMENT_NUM_ATTRIBUTES));
    engine.setComparisonController(ComparisonControllers.StopWhenDifferent);
    engine.addDifferenceListener((comparison, outcome) -> found.add(comparison));
    engine.compare(
        new DOMSource(DomConverter.of(expected, ignoresLayout)),
        new DOMSource(DomConverter.of(actual, ignoresLayout)));
    return found.stream().findFirst().map(TreeDifference::new);
  }

  String xpath() {
    String actual = comparison.getTestDetails().getXPath();
    String expected = comparison.getControlDetails().getXPath();
    // Where one side lacks a node, it has no path, or that of the node's parent.
    return expected == null || (actual != null && actual.length() > expected.length() && isLookup())
        ? actual
        : expected;
  }

  String expected() {
    return describe(comparison.getControlDetails(), comparison.getTestDetails());
  }

  String actual() {
    return describe(comparison.getTestDetails(), comparison.getControlDetails());
  }

  /**
   * Returns the node of the reader's own tree that differs or, if one is missing, its neighbour.
   */
  dev.markup.tree.Node sourceNodeIn(Element tree) {
    Node actual = comparison.getTestDetails().getTarget();
    return DomConverter.counterpart(
        actual == null ? comparison.getControlDetails().getTarget() : actual, tree);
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
          + (text.isEmpty() ? "" : " containing " + quoted(text, 0));
    }
    return quoteAroundDifference(
        node.getNodeValue(), other.getTarget() == null ? null : other.getTarget().getNodeValue());
  }

  static String quoteAroundDifference(String text, @Nullable String otherText) {
    int same = otherText == null ? 0 : Arrays.mismatch(text.toCharArray(), otherText.toCharArray());
    // Non-ASCII characters can look alike, or be invisible.
    boolean isUnclear =
        otherText != null && same >= 0 && same < text.length() && text.charAt(same) > '~';
    String code =
        isUnclear
            ? String.format(Locale.ROOT, ", with U+%04X where they differ", text.codePointAt(same))
            : "";
    return quoted(text, same + CONTEXT_BEFORE < MAX_QUOTE_LENGTH ? 0 : same - CONTEXT_BEFORE)
        + code;
  }

  private static String quoted(String text, int from) {
    int to = Math.min(text.length(), from + MAX_QUOTE_LENGTH);
    return (from > 0 ? "…" : "")
        + Messages.quoted(text.substring(from, to))
        + (to < text.length() ? "…" : "");
  }

  /** XMLUnit's own matcher would pair an element with a later one, past some text. */
  private static Iterable<Map.Entry<Node, Node>> pairInOrder(
      Iterable<Node> expected, Iterable<Node> actual) {
    List<Map.Entry<Node, Node>> pairs = new ArrayList<>();
    Iterator<Node> others = actual.iterator();
    for (Node node : expected) {
      if (others.hasNext()) {
        pairs.add(Map.entry(node, others.next()));
      }
    }
    return pairs;
  }
}
