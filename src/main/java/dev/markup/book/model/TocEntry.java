package dev.markup.book.model;

import java.util.List;

/** A heading in the outline of a book, with the entries below it. */
public record TocEntry(Block.Heading heading, List<TocEntry> children) {
  /** How many levels a table of contents lists. */
  public static final int LISTED_LEVELS = 3;

  public Anchor anchor() {
    return heading.anchor();
  }

  public int level() {
    return heading.level();
  }

  /** Returns the heading's text with its inline styles, but no notes, links or anchors. */
  public List<Inline> content() {
    return InlineCopier.of(heading.children());
  }

  public String title() {
    return PlainText.of(heading.children());
  }
}
