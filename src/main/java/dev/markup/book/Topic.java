package dev.markup.book;

import java.util.List;

/**
 * A header in the outline of a book.
 *
 * @param content its text, with no notes, links or anchors
 */
public record Topic(Anchor anchor, int level, List<Inline> content, List<Topic> subtopics) {
  /** How many levels of topics a table of contents lists. */
  public static final int LISTED_LEVELS = 3;

  /** Returns the text without its styles. */
  public String title() {
    return Phrases.text(content);
  }
}
