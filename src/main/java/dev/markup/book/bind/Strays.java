package dev.markup.book.bind;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Supplies the elements that a list or a table needs around or inside it, where they are missing.
 */
final class Strays {
  private Strays() {}

  /** Returns the nodes with a list or a table around each run of items, entries, rows or cells. */
  static List<Node> housed(List<Node> nodes) {
    List<Node> housed = new ArrayList<>(nodes.size());
    int next = 0;
    while (next < nodes.size()) {
      String house = houseOf(nodes.get(next));
      int start = next++;
      while (!house.isEmpty()
          && next < nodes.size()
          && (houseOf(nodes.get(next)).equals(house) || Nodes.isBlank(nodes.get(next)))) {
        next++;
      }
      housed.add(
          house.isEmpty() ? nodes.get(start) : Nodes.wrap(house, nodes.subList(start, next)));
    }
    return housed;
  }

  /** Returns an element's members. Each run of anything else becomes one, with the first tag. */
  static List<Element> members(List<Node> nodes, String... tags) {
    List<Element> members = new ArrayList<>();
    List<Node> loose = new ArrayList<>();
    for (Node node : unwrapped(nodes, Set.of(tags))) {
      if (node instanceof Element element && List.of(tags).contains(element.tag())) {
        addImplied(tags[0], loose, members);
        members.add(element);
      } else {
        loose.add(node);
      }
    }
    addImplied(tags[0], loose, members);
    return members;
  }

  /** Returns whether an element is a paragraph that holds items, entries or parts of a table. */
  static boolean wrapsMembers(Element element) {
    return element.tag().equals("p")
        && element.children().stream().anyMatch(child -> !houseOf(child).isEmpty());
  }

  /** In a {@code ## table} section, the rows stand in paragraphs. */
  private static List<Node> unwrapped(List<Node> nodes, Set<String> tags) {
    List<Node> flat = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      if (node instanceof Element wrapper
          && wrapper.tag().equals("p")
          && wrapper.attributes().isEmpty()
          && wrapper.children().stream()
              .anyMatch(child -> child instanceof Element inner && tags.contains(inner.tag()))) {
        flat.addAll(wrapper.children());
      } else {
        flat.add(node);
      }
    }
    return flat;
  }

  private static void addImplied(String tag, List<Node> loose, List<Element> members) {
    if (!loose.isEmpty() && !loose.stream().allMatch(Nodes::isBlank)) {
      members.add(Nodes.wrap(tag, loose));
    }
    loose.clear();
  }

  private static String houseOf(Node node) {
    return switch (node instanceof Element element ? Meaning.of(element.tag()) : Meaning.LOGICAL) {
      case ITEM -> "ul";
      case ENTRY -> "dl";
      case TABLE_PART -> "table";
      default -> "";
    };
  }
}
