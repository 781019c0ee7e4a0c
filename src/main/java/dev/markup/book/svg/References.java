package dev.markup.book.svg;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;

/** Checks and tidies the references among the elements of plain SVG. */
final class References {
  static final String HREF = "xlink:href";

  private static final Set<String> DEFINITIONS =
      Set.of(
          "marker",
          "clipPath",
          "mask",
          "pattern",
          "linearGradient",
          "radialGradient",
          "filter",
          "symbol");

  /** Elements that use each other can multiply without end. */
  private static final long MAX_ELEMENTS = 2_000_000;

  private static final int MAX_DEPTH = 400;

  private final Map<String, Element> byId = new HashMap<>();
  private final Map<Element, Long> sizes = new HashMap<>();

  private References() {}

  /** Removes references to nothing, which a browser ignores, and definitions that nothing uses. */
  static void tidy(Element root) throws IOException {
    References references = new References();
    List<Element> all = root.getAllElements();
    for (Element element : all) {
      if (element.hasAttr("id") && references.byId.putIfAbsent(element.id(), element) != null) {
        element.removeAttr("id");
      }
    }
    references.drawnSize(root, 0);
    for (Element element : all) {
      if (DEFINITIONS.contains(element.tagName()) && !references.sizes.containsKey(element)) {
        references.emptyUnused(element);
      }
    }
  }

  /** What is inside a definition can be used by itself. */
  private void emptyUnused(Element definition) {
    if (definition.getAllElements().stream().noneMatch(sizes::containsKey)) {
      definition.remove();
    }
  }

  /** Returns how many elements are drawn for one. */
  private long drawnSize(Element element, int depth) throws IOException {
    Long known = sizes.putIfAbsent(element, MAX_ELEMENTS + 1);
    long size =
        known != null ? known : depth > MAX_DEPTH ? MAX_ELEMENTS + 1 : count(element, depth);
    if (size > MAX_ELEMENTS) {
      throw new IOException(
          "its elements refer to each other in a loop, or make more than "
              + MAX_ELEMENTS / 1_000_000
              + " million");
    }
    sizes.put(element, size);
    return size;
  }

  private long count(Element element, int depth) throws IOException {
    long size = 1;
    for (Attribute attribute : element.attributes().asList()) {
      String value = attribute.getValue();
      String id =
          attribute.getKey().equals(HREF) && value.startsWith("#")
              ? value.substring(1)
              : CssText.reference(value).orElse(null);
      Element target = id == null ? null : byId.get(id);
      if (target != null) {
        size += drawnSize(target, depth + 1);
      } else if (id != null && attribute.getKey().equals(HREF)) {
        element.removeAttr(HREF);
      } else if (id != null) {
        element.attr(attribute.getKey(), fallbackOf(value));
      }
    }
    if (element.tagName().equals("use") && !element.hasAttr(HREF)) {
      element.tagName("g");
    }
    for (Element child : element.children()) {
      size += DEFINITIONS.contains(child.tagName()) ? 0 : drawnSize(child, depth + 1);
    }
    return size;
  }

  private static String fallbackOf(String paint) {
    String color = paint.substring(paint.indexOf(')') + 1).strip();
    return color.isEmpty() ? "none" : color;
  }
}
