package dev.markup.book.model;

import java.util.List;

/** A definition list. It starts with a term, and ends with a description. */
public record DefinitionList(Attributes attributes, List<Entry> children) implements Block {
  /** A term, which holds at most one bare paragraph, or a description. */
  public record Entry(Attributes attributes, boolean isTerm, List<Block> children)
      implements BookNode {}

  @Override
  public void accept(Visitor visitor) {
    visitor.definitionList(this);
  }
}
