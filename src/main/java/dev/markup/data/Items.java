package dev.markup.data;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The items of a collection, in order. Keyed items have positions too. Instances are immutable, and
 * equal if their items are.
 */
public final class Items implements Iterable<Item> {
  private final List<Item> inOrder;
  private final Map<String, Item> byKey = new LinkedHashMap<>();
  private final Range range;

  private Items(List<Item> inOrder, Range range) {
    this.inOrder = inOrder;
    this.range = range;
    for (Item item : inOrder) {
      item.key().ifPresent(key -> byKey.putIfAbsent(key, item));
    }
  }

  /**
   * Returns the items of a {@code collection} element.
   *
   * @throws DataException if it is another element, or holds anything but typed items and white
   *     space
   */
  public static Items of(Element collection) {
    if (!isCollection(collection)) {
      throw new DataException(
          collection.range(), "this is " + collection.tag() + ", not a collection");
    }
    return fromCollectionsIn(List.of(collection), collection.range());
  }

  /**
   * Returns the items of all the collections directly inside an element, as one. A command with no
   * collection has no items.
   *
   * @throws DataException if a collection holds anything but typed items and white space
   */
  public static Items ofCommand(Element command) {
    return fromCollectionsIn(command.children(), command.range());
  }

  /** Returns how many items there are. */
  public int size() {
    return inOrder.size();
  }

  /**
   * Returns the item at a position, counted from 0.
   *
   * @throws DataException if there is none
   */
  public Item get(int position) {
    if (position < 0 || position >= size()) {
      throw new DataException(
          range, "there is no item at position " + position + "; the size is " + size());
    }
    return inOrder.get(position);
  }

  /**
   * Returns the first item with a {@linkplain Item#key() key}.
   *
   * @throws DataException if there is none
   */
  public Item get(String key) {
    return find(key)
        .orElseThrow(
            () -> new DataException(range, "there is no item with the key \"" + key + '"'));
  }

  /**
   * Returns the first item with a {@linkplain Item#key() key}, if there is one. Failing that, a key
   * matches whose accents are composed in another way.
   */
  public Optional<Item> find(String key) {
    Item exact = byKey.get(key);
    if (exact != null || key.chars().allMatch(c -> c < 0x80)) {
      return Optional.ofNullable(exact);
    }
    String composed = Normalizer.normalize(key, Normalizer.Form.NFC);
    return byKey.entrySet().stream()
        .filter(entry -> Normalizer.normalize(entry.getKey(), Normalizer.Form.NFC).equals(composed))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** Returns the keys, in order. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(byKey.keySet());
  }

  /** Returns the items in order. */
  public Stream<Item> stream() {
    return inOrder.stream();
  }

  @Override
  public Iterator<Item> iterator() {
    return inOrder.iterator();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Items that && inOrder.equals(that.inOrder);
  }

  @Override
  public int hashCode() {
    return inOrder.hashCode();
  }

  /** Returns a string for debugging. Its format may change. */
  @Override
  public String toString() {
    return inOrder.toString();
  }

  private static Items fromCollectionsIn(List<Node> nodes, Range range) {
    List<Item> items = new ArrayList<>();
    for (Node node : nodes) {
      if (node instanceof Element collection && isCollection(collection)) {
        collection.children().forEach(child -> add(child, items));
      }
    }
    return new Items(List.copyOf(items), range);
  }

  private static boolean isCollection(Element element) {
    return element.tag().equals("collection");
  }

  private static void add(Node child, List<Item> items) {
    if (child instanceof Element item && item.tag().equals("item")) {
      items.add(new Item(item));
    } else if (child instanceof Element || !child.text().isBlank()) {
      throw new DataException(child.range(), "this is in a collection, but is not an item");
    }
  }
}
