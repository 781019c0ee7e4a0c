package dev.markup.book.bind;

import dev.markup.data.ItemType;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a book makes of a collection: no text, but attributes for the element that holds it. */
public final class Data {
  static final String TAG = "collection";

  private Data() {}

  /** A {@code collection} that holds anything but typed items is the writer's own tag. */
  static boolean is(Element element) {
    return element.tag().equals(TAG)
        && !Nodes.any(
            element.children(), child -> !Nodes.isBlank(child) && typeOf(child).isEmpty());
  }

  /** Returns an element's attributes, with those that its collections give. The first holds. */
  static Map<String, String> attributesOf(Element holder) {
    if (Nodes.child(holder, TAG).isEmpty()) {
      return holder.attributes();
    }
    Map<String, String> attributes = new LinkedHashMap<>(holder.attributes());
    for (Node child : holder.children()) {
      if (child instanceof Element collection && is(collection)) {
        for (Node member : collection.children()) {
          if (member instanceof Element item
              && isKeyed(item)
              && !typeOf(item).equals(ItemType.NIL.id())) {
            attributes.putIfAbsent(
                keyOf(item), item.text().concat(item.attribute("unit").orElse("")));
          }
        }
      }
    }
    return attributes;
  }

  /**
   * Returns a standard element with attributes in place of its collections, if they say no more.
   */
  public static Element folded(Element holder) {
    boolean mayCarryData = Meaning.of(holder.tag()).carriesData() || holder.tag().equals("item");
    if (mayCarryData || Nodes.child(holder, TAG).isEmpty()) {
      return holder;
    }
    List<Node> rest = new ArrayList<>(holder.children());
    rest.removeIf(
        child -> child instanceof Element collection && is(collection) && isAllKeyed(collection));
    return new Element(holder.tag(), attributesOf(holder), rest, holder.range());
  }

  /** Returns whether each item has the form of an attribute. */
  static boolean isAllKeyed(Element collection) {
    return !Nodes.any(
        collection.children(), member -> member instanceof Element item && !isKeyed(item));
  }

  private static boolean isKeyed(Element item) {
    return !keyOf(item).isEmpty() && !typeOf(item).equals(ItemType.COLLECTION.id());
  }

  private static String keyOf(Element item) {
    return item.attribute("key").orElse("");
  }

  private static String typeOf(Node node) {
    return Nodes.is(node, "item") ? ((Element) node).attribute("type").orElse("") : "";
  }
}
