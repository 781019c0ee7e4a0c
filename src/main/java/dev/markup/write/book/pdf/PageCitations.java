package dev.markup.write.book.pdf;

import dev.markup.book.expand.Nodes;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import dev.markup.write.book.pdf.fop.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Writes the page numbers of references, the contents and the index as plain text, from an earlier
 * layout.
 */
final class PageCitations {
  /** The object that stands for a number. Its property {@code ref-id} has the place. */
  static final String NUMBER = "page-number-citation";

  /**
   * The object that stands for the pages of an entry of the index. Its property {@code ids} has the
   * places.
   */
  static final String LIST = "page-list";

  private static final Cited UNKNOWN = new Cited(0, "00");

  private final Map<String, Cited> pages = new HashMap<>();

  private record Cited(int index, String label) {}

  static boolean areIn(Element element) {
    for (Node child : element.children()) {
      if (child instanceof Element inner && areIn(inner)) {
        return true;
      }
    }
    return element.tag().equals(NUMBER) || element.tag().equals(LIST);
  }

  void add(Map<String, Layout.Place> places, Pagination.Placement placement) {
    places.forEach(
        (id, place) ->
            pages.put(
                id,
                new Cited(placement.firstIndex() + place.page(), placement.labelOf(place.page()))));
  }

  Element fill(Element root) {
    return root.rewrite(
        node ->
            List.of(
                Nodes.is(node, NUMBER)
                    ? number((Element) node)
                    : Nodes.is(node, LIST) ? list((Element) node) : node));
  }

  private Element number(Element citation) {
    String label = pages.getOrDefault(citation.attribute("ref-id").orElseThrow(), UNKNOWN).label;
    return Nodes.withoutAttributes(citation, Set.of("ref-id"))
        .withTag("inline")
        .withChildren(List.of(Text.of(label)));
  }

  /** Returns each page once, with runs joined. */
  private Element list(Element list) {
    NavigableMap<Integer, String> byPage = new TreeMap<>();
    for (String id : list.attribute("ids").orElseThrow().split(" ", -1)) {
      byPage.putIfAbsent(pages.getOrDefault(id, UNKNOWN).index, id);
    }
    List<Node> content = new ArrayList<>();
    byPage.forEach(
        (page, id) -> {
          boolean continues = byPage.containsKey(page - 1);
          if (!continues || !byPage.containsKey(page + 1)) {
            content.add(Text.of(continues ? Hyphenation.JOINER + "–" + Hyphenation.JOINER : ", "));
            content.add(link(id, list.attribute("color").orElse("black")));
          }
        });
    return new Element("wrapper", Map.of(), content, list.range());
  }

  private Element link(String id, String color) {
    String label = pages.getOrDefault(id, UNKNOWN).label;
    return Element.of("basic-link", Text.of(label))
        .withAttribute("internal-destination", id)
        .withAttribute("color", color)
        .withAttribute("fox:alt-text", label);
  }
}
