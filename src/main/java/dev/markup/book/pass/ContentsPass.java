package dev.markup.book.pass;

import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.book.model.Block;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.TocEntry;
import java.util.Comparator;
import java.util.List;

/** Fills the table of contents, and the lists of figures, tables and listings. */
final class ContentsPass implements Pass {
  @Override
  public void run(Draft draft) {
    for (Block.Contents contents : draft.all(Block.Contents.class)) {
      if (contents.isOutline()) {
        contents.entries().addAll(draft.outline());
        continue;
      }
      for (Request.Label numbered :
          draft.all(Request.Label.class).stream()
              .sorted(Comparator.comparingInt(Request.Label::chapter))
              .toList()) {
        Symbol symbol = numbered.symbol();
        if (contents.name().equals(numbered.word() + "s")) {
          draft.context().symbols().giveUniqueId(symbol, symbol.word() + "-" + symbol.numeral());
          contents.entries().add(new TocEntry(symbol, 2, List.of()));
        }
      }
    }
  }
}
