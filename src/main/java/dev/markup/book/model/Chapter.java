package dev.markup.book.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What starts a new page, or a new file of an EPUB.
 *
 * @param heading the heading that it starts with, if any
 * @param start that heading's anchor, or else one of its own
 */
public record Chapter(
    Block.@Nullable Heading heading, Anchor start, List<Block> blocks, Matter matter) {
  /** Returns the heading's text, or an empty string. */
  public String title() {
    return heading == null ? "" : PlainText.of(heading.children());
  }

  /** Returns the attributes to write before the blocks. A heading writes its own anchor. */
  public Attributes attributes() {
    return heading == null ? Attributes.of(start) : Attributes.NONE;
  }
}
