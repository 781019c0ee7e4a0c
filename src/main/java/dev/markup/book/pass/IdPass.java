package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.context.Capabilities;
import dev.markup.book.lower.Draft;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.SymbolTable;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;
import dev.markup.text.Slug;
import dev.markup.text.Whitespace;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives anchors their ids: first those that the author wrote, then labels, then generated ones. */
final class IdPass implements Pass {
  @Override
  public void run(Draft draft) {
    BookContext context = draft.context();
    SymbolTable table = context.symbols();
    List<Symbol> symbols = table.all();
    Map<List<String>, Symbol> byFileAndId = new HashMap<>();
    List<Symbol> repeats = new ArrayList<>();
    for (Symbol symbol : symbols) {
      if (!symbol.names().id().isEmpty() && !giveWrittenId(symbol, byFileAndId, context)) {
        repeats.add(symbol);
      }
    }
    repeats.forEach(symbol -> table.giveUniqueId(symbol, symbol.names().id()));
    Map<String, Symbol> byLabel = new HashMap<>();
    for (Symbol symbol : symbols) {
      for (String label : symbol.names().labels()) {
        warnIfRepeated(
            "label", label, byLabel.putIfAbsent(Whitespace.key(label), symbol), symbol, context);
        table.giveUniqueId(symbol, Slug.of(label));
      }
    }
    for (Symbol symbol : symbols) {
      switch (symbol.kind()) {
        case HEADING -> table.giveUniqueId(symbol, Slug.of(symbol.title()));
        case NOTE, NOTE_MARK -> table.giveUniqueId(symbol, symbol.idHint());
        default -> {
          // Any other gets an id only from a name, or when a link needs one.
        }
      }
    }
  }

  /** Returns false if another file has the id. Only a repeat within a file is a mistake. */
  private static boolean giveWrittenId(
      Symbol symbol, Map<List<String>, Symbol> byFileAndId, BookContext context) {
    String id = symbol.names().id();
    Symbol owner = context.symbols().claimId(symbol, id);
    Symbol inSameFile = byFileAndId.putIfAbsent(List.of(symbol.range().file(), id), symbol);
    warnIfRepeated("id", id, inSameFile, symbol, context);
    if (inSameFile != null && context.supports(Capabilities.Feature.WEB_PAGE)) {
      symbol.anchor().setId(id);
    }
    return owner == null || inSameFile != null;
  }

  /** A file that is included twice has the same names twice, though the author wrote them once. */
  private static void warnIfRepeated(
      String kind, String name, @Nullable Symbol earlier, Symbol symbol, BookContext context) {
    Range range = symbol.range();
    if (earlier != null && (!earlier.range().equals(range) || !range.hasPosition())) {
      context
          .diagnostics()
          .report(
              Code.DUPLICATE_ID,
              "the "
                  + kind
                  + " "
                  + Messages.quoted(name)
                  + " is already used"
                  + BookDiagnostics.at(earlier.range()),
              "rename one of them",
              range);
    }
  }
}
