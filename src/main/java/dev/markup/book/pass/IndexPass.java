package dev.markup.book.pass;

import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.diagnostic.Code;
import java.util.List;

/** Fills the index. */
final class IndexPass implements Pass {
  @Override
  public void run(Draft draft) {
    List<Request.IndexEntry> requests = draft.all(Request.IndexEntry.class);
    if (requests.isEmpty()) {
      return;
    }
    draft
        .placeOfList(true)
        .ifPresentOrElse(
            place -> new IndexBuilder(draft, place).addAll(requests),
            () ->
                draft
                    .context()
                    .diagnostics()
                    .report(
                        Code.UNPLACED_LIST,
                        "the book has entries for an index, but no index",
                        "write ## index ##. where it is to go",
                        requests.get(0).place().range()));
  }
}
