package dev.markup.book.model;

import java.util.List;

/** A numbered or bulleted list of at least one item. */
public record ItemList(Attributes attributes, boolean isNumbered, List<Item> children)
    implements Block {
  /** An item of a list. */
  public record Item(Attributes attributes, int number, boolean hasOwnNumber, List<Block> children)
      implements BookNode {}

  /** Returns the number that the list counts from, disregarding an item's own number. */
  public int start() {
    return children.get(0).hasOwnNumber ? 1 : children.get(0).number;
  }

  /** Returns an item's number or bullet, given the list's depth of indentation. */
  public String labelOf(Item item, int depth) {
    return isNumbered ? item.number + "." : depth % 2 == 0 ? "•" : "–";
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.itemList(this);
  }
}
