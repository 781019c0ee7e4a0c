package dev.markup.book.pass;

import dev.markup.book.lower.Draft;
import dev.markup.book.model.Block;
import dev.markup.book.model.TocEntry;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Nests the headings. One with no text is left out, and those past the depth limit become siblings.
 */
final class OutlinePass implements Pass {
  private static final int MAX_DEPTH = 6;

  @Override
  public void run(Draft draft) {
    List<TocEntry> top = new ArrayList<>();
    Deque<TocEntry> open = new ArrayDeque<>();
    for (Block.Heading heading : draft.all(Block.Heading.class)) {
      TocEntry entry = new TocEntry(heading, new ArrayList<>());
      if (heading.isInOutline() && !entry.title().isEmpty()) {
        while (!open.isEmpty()
            && (open.element().level() >= entry.level() || open.size() >= MAX_DEPTH)) {
          open.pop();
        }
        (open.isEmpty() ? top : open.element().children()).add(entry);
        open.push(entry);
      }
    }
    draft.setOutline(top);
  }
}
