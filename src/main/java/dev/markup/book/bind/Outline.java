package dev.markup.book.bind;

import dev.markup.book.Block;
import dev.markup.book.Page;
import dev.markup.book.Phrases;
import dev.markup.book.Topic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;

/** Collects the headers that divide a book, and nests them. */
final class Outline {
  private final List<Block.Heading> headings = new ArrayList<>();
  private boolean hasContents;

  void add(Block.Heading heading) {
    headings.add(heading);
  }

  /** Returns whether the book can still take a table of contents, and counts it as placed. */
  boolean placeContents() {
    boolean isFirst = !hasContents;
    hasContents = true;
    return isFirst;
  }

  boolean hasContents() {
    return hasContents;
  }

  /**
   * Returns the top topics. A header with no text is left out, and very deep ones stand abreast.
   */
  List<Topic> topics() {
    List<Topic> top = new ArrayList<>();
    Deque<Topic> open = new ArrayDeque<>();
    for (Block.Heading heading : headings) {
      Topic topic =
          new Topic(
              Objects.requireNonNull(heading.attributes().anchor()),
              heading.level(),
              Phrases.quotable(heading.content()),
              new ArrayList<>());
      if (!topic.title().isEmpty()) {
        while (!open.isEmpty()
            && (open.element().level() >= topic.level() || open.size() >= Page.MOST_STEPS)) {
          open.pop();
        }
        (open.isEmpty() ? top : open.element().subtopics()).add(topic);
        open.push(topic);
      }
    }
    return top;
  }
}
