package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.highlight.Highlighter;
import dev.markup.book.lower.Draft;
import dev.markup.book.model.Block;
import dev.markup.book.script.ResultCache;
import java.util.List;

/** Highlights the listings of a book that has a theme. Untrusted text runs no script. */
final class HighlightPass implements Pass {
  @Override
  public void run(Draft draft) {
    BookContext context = draft.context();
    List<Block.Verbatim> listings = draft.all(Block.Verbatim.class);
    if (!context.theme().isDesigned()
        || context.isUntrusted()
        || listings.stream().allMatch(listing -> listing.language().isEmpty())) {
      return;
    }
    try (ResultCache cache = new ResultCache(context.options().cache(), context.workspace())) {
      Highlighter highlighter = new Highlighter(cache, context.diagnostics());
      for (int i = 0; i < listings.size(); i++) {
        context.progress().accept("listing " + (i + 1) + " of " + listings.size());
        highlighter.highlight(listings.get(i));
      }
    }
  }
}
