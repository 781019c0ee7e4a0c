package dev.markup.book.expand;

import dev.markup.data.ItemType;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Converts collections of data, which a book does not print, to attributes of their parents. */
public final class DataCollections {
  static final String TAG = "collection";

  private DataCollections() {}

  /** A {@code collection} that holds anything but typed items is the author's own tag. */
  static boolean isData(Element element) {
    return element.tag().equals(TAG)
        && !Nodes.any(
            element.children(), child -> !Nodes.isBlank(child) && typeOf(child).isEmpty());
  }

  /**
   * Returns an element's attributes, with those that its collections give. The first value wins.
   */
  static Map<String, String> attributesOf(Element parent) {
    if (Nodes.child(parent, TAG).isEmpty()) {
      return parent.attributes();
    }
    Map<String, String> attributes = new LinkedHashMap<>(parent.attributes());
    for (Node child : parent.children()) {
      if (child instanceof Element collection && isData(collection)) {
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

  /** Replaces a standard element's collections with attributes, if all their items have keys. */
  public static Element fold(Element parent) {
    boolean mayCarryData =
        Tags.of(parent.tag()).kind().carriesData() || parent.tag().equals("item");
    if (mayCarryData || Nodes.child(parent, TAG).isEmpty()) {
      return parent;
    }
    List<Node> rest = new ArrayList<>(parent.children());
    rest.removeIf(
        child ->
            child instanceof Element collection && isData(collection) && isAllKeyed(collection));
    return new Element(parent.tag(), attributesOf(parent), rest, parent.range());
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
