package dev.markup.book.bind;

import dev.markup.data.ItemType;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a book makes of a collection: no text, but attributes for the element that holds it. */
final class Data {
  private Data() {}

  /** A {@code collection} that holds anything but typed items is the writer's own tag. */
  static boolean is(Element element) {
    return element.tag().equals("collection")
        && element.children().stream()
            .allMatch(child -> Nodes.isBlank(child) || !typeOf(child).isEmpty());
  }

  /** Returns some attributes with the keyed items that have a scalar value. The first holds. */
  static Map<String, String> withKeyedItems(Map<String, String> attributes, Element collection) {
    Map<String, String> more = new LinkedHashMap<>(attributes);
    for (Node child : collection.children()) {
      if (child instanceof Element item && isScalar(item)) {
        item.attribute("key")
            .filter(key -> !key.isEmpty())
            .ifPresent(
                key -> more.putIfAbsent(key, item.text() + item.attribute("unit").orElse("")));
      }
    }
    return more;
  }

  private static boolean isScalar(Element item) {
    String type = typeOf(item);
    return !type.equals(ItemType.COLLECTION.id()) && !type.equals(ItemType.NIL.id());
  }

  private static String typeOf(Node node) {
    return Nodes.is(node, "item") ? ((Element) node).attribute("type").orElse("") : "";
  }
}
