package dev.markup.cases.diff;

import dev.markup.notation.XmlNames;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;

/** Converts a tree to the DOM that XMLUnit compares, and maps DOM nodes back. */
final class DomConverter {
  private static final String LAYOUT = " \t\r\n";

  private DomConverter() {}

  static Document of(Element tree, boolean dropsLayout) {
    try {
      Document document =
          DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      document.appendChild(element(tree, dropsLayout, document));
      return document;
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK has no DOM", e);
    }
  }

  /**
   * Returns the tree node at a DOM node's position, or else the nearest one before it. Only
   * elements are counted, since layout adds and removes text.
   */
  static Node counterpart(org.w3c.dom.Node node, Element tree) {
    if (node.getParentNode() instanceof Document) {
      return tree;
    }
    int elementsBefore = 0;
    for (var before = node.getPreviousSibling();
        before != null;
        before = before.getPreviousSibling()) {
      elementsBefore += before instanceof org.w3c.dom.Element ? 1 : 0;
    }
    Node nearest = counterpart(node.getParentNode(), tree);
    for (Node child : nearest instanceof Element parent ? parent.children() : List.<Node>of()) {
      nearest = child;
      boolean isElement = child instanceof Element;
      if (elementsBefore == 0 && (isElement || node instanceof org.w3c.dom.Text)) {
        break;
      }
      elementsBefore -= isElement ? 1 : 0;
    }
    return nearest;
  }

  private static org.w3c.dom.Element element(
      Element element, boolean dropsLayout, Document document) {
    org.w3c.dom.Element copy = document.createElement(XmlNames.encode(element.tag()));
    element.attributes().forEach((name, value) -> copy.setAttribute(XmlNames.encode(name), value));
    boolean dropsHere = dropsLayout && !element.tag().equals("pre");
    for (Node child : element.children()) {
      if (child instanceof Element inner) {
        copy.appendChild(element(inner, dropsHere, document));
      } else {
        String text = dropsHere ? withoutLayout(child.text()) : child.text();
        if (!text.isEmpty()) {
          copy.appendChild(document.createTextNode(text));
        }
      }
    }
    return copy;
  }

  private static String withoutLayout(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && LAYOUT.indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && LAYOUT.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }
}
