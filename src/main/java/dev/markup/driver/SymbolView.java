package dev.markup.driver;

import dev.markup.book.model.SymbolTable;
import dev.markup.project.Symbol;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A symbol as the API shows it, with nothing that can change. */
record SymbolView(
    Kind kind,
    String id,
    List<String> labels,
    String number,
    String title,
    Range range,
    List<Range> references)
    implements Symbol {
  /**
   * Leaves out the definitions and the marks of notes, and the anchors that publishing has added.
   */
  static List<Symbol> allOf(SymbolTable table) {
    List<Symbol> symbols = new ArrayList<>();
    for (var symbol : table.all()) {
      Kind kind = kindOf(symbol);
      if (kind != null) {
        symbols.add(
            new SymbolView(
                kind,
                symbol.id(),
                List.copyOf(symbol.names().labels()),
                symbol.numeral(),
                symbol.title(),
                symbol.range(),
                symbol.references().stream().map(use -> use.range()).toList()));
      }
    }
    return List.copyOf(symbols);
  }

  private static @Nullable Kind kindOf(dev.markup.book.model.Symbol symbol) {
    return switch (symbol.kind()) {
      case CHAPTER -> symbol.id().isEmpty() ? null : Kind.CHAPTER;
      case HEADING -> Kind.HEADING;
      case FIGURE -> Kind.FIGURE;
      case TABLE -> Kind.TABLE;
      case LISTING -> Kind.LISTING;
      case EQUATION -> Kind.EQUATION;
      case BOX -> Kind.BOX;
      case NOTE -> Kind.NOTE;
      case WORK -> Kind.WORK;
      case ELEMENT ->
          symbol.names().id().isEmpty() && symbol.names().labels().isEmpty() ? null : Kind.ELEMENT;
      case NOTE_MARK, LINK_DEFINITION, NOTE_DEFINITION -> null;
    };
  }
}
