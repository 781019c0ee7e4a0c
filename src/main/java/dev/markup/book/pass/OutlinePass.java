package dev.markup.book.pass;

import dev.markup.book.lower.Draft;
import dev.markup.book.model.Block;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Matter;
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
      TocEntry entry = new TocEntry(heading.symbol(), heading.level(), new ArrayList<>());
      if (heading.isInOutline() && !entry.title().isEmpty()) {
        while (!open.isEmpty()
            && (open.element().level() >= entry.level()
                || open.size() >= MAX_DEPTH
                || !canHold(open.element(), entry, draft))) {
          open.pop();
        }
        (open.isEmpty() ? top : open.element().children()).add(entry);
        open.push(entry);
      }
    }
    draft.setOutline(top);
  }

  /** The appendices are not in the last part. */
  private static boolean canHold(TocEntry outer, TocEntry inner, Draft draft) {
    Matter around = draft.all(Chapter.class).get(outer.anchor().chapter()).matter();
    return draft.all(Chapter.class).get(inner.anchor().chapter()).matter()
        == (around == Matter.PART ? Matter.MAIN : around);
  }
}
