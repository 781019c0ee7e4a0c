package dev.markup.book.model;

import java.util.List;
import java.util.stream.Stream;

/** The index or the bibliography. A pass adds its entries. */
public record ReferenceList(Attributes attributes, boolean isIndex, List<Entry> children)
    implements Block {
  /**
   * A work, a term, or the letter above some terms.
   *
   * @param level 0 for a letter, and above 1 for a sub-entry
   * @param label what stands in a column before the text, such as {@code [1]}
   * @param pages the places whose pages follow the text, in order
   * @param rest what follows those
   */
  public record Entry(
      Attributes attributes,
      int level,
      String label,
      List<Inline> text,
      List<Anchor> pages,
      List<Inline> rest)
      implements BookNode {
    @Override
    public List<Inline> children() {
      return Stream.concat(text.stream(), rest.stream()).toList();
    }
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.referenceList(this);
  }
}
