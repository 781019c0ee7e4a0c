package dev.markup.write.book.pdf;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.fop.area.PageViewport;
import org.jspecify.annotations.Nullable;

/**
 * The page numbers of the index. FOP would list a page once for each place on it, so a list is made
 * only when FOP comes to it, and has laid out the chapters before. A place that comes later takes
 * its page from an earlier layout.
 */
final class PageLists {
  /** The name of the object that stands for a list. Its property {@code ids} has the places. */
  static final String NAME = "page-list";

  private final Map<String, Integer> earlier;
  private final Function<String, @Nullable PageViewport> pageOf;
  private final Set<String> missed = new HashSet<>();

  PageLists(Map<String, Integer> earlier, Function<String, @Nullable PageViewport> pageOf) {
    this.earlier = earlier;
    this.pageOf = pageOf;
  }

  /** After the layout, returns the index of the page of each place that came too late. */
  Map<String, Integer> missedPages() {
    Map<String, Integer> pages = new HashMap<>();
    missed.forEach(
        id ->
            Optional.ofNullable(pageOf.apply(id))
                .ifPresent(page -> pages.put(id, page.getPageIndex())));
    return pages;
  }

  /** Returns each page once, with runs joined. */
  Element expand(Element list) {
    NavigableMap<Integer, String> byPage = new TreeMap<>();
    for (String id : list.attribute("ids").orElseThrow().split(" ", -1)) {
      PageViewport page = pageOf.apply(id);
      if (page == null && !earlier.containsKey(id)) {
        missed.add(id);
      }
      byPage.putIfAbsent(
          page != null ? page.getPageIndex() : earlier.getOrDefault(id, Integer.MAX_VALUE), id);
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
    PageViewport page = pageOf.apply(id);
    Element link =
        Element.of("basic-link")
            .withAttribute("internal-destination", id)
            .withAttribute("color", color)
            .withAttribute("fox:alt-text", page == null ? "→" : page.getPageNumberString());
    return link.withChildren(
        List.of(
            page == null
                ? Element.of("page-number-citation").withAttribute("ref-id", id)
                : Text.of(page.getPageNumberString())));
  }
}
