package dev.markup.driver;

import dev.markup.book.model.Symbol;
import dev.markup.book.model.SymbolTable;
import dev.markup.project.Target;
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
    implements Target {
  /**
   * Leaves out the definitions and the marks of notes, and the anchors that publishing has added.
   */
  static List<Target> allOf(SymbolTable table) {
    List<Target> targets = new ArrayList<>();
    for (Symbol symbol : table.all()) {
      Kind kind = kindOf(symbol);
      if (kind != null) {
        targets.add(
            new SymbolView(
                kind,
                symbol.id(),
                List.copyOf(symbol.names().labels()),
                symbol.numeral(),
                symbol.title(),
                symbol.range(),
                symbol.references().stream().map(Symbol.Reference::range).toList()));
      }
    }
    return List.copyOf(targets);
  }

  private static @Nullable Kind kindOf(Symbol symbol) {
    return switch (symbol.kind()) {
      case CHAPTER -> Kind.CHAPTER;
      case HEADING -> Kind.HEADING;
      case FIGURE -> Kind.FIGURE;
      case TABLE -> Kind.TABLE;
      case LISTING -> Kind.LISTING;
      case EQUATION -> Kind.EQUATION;
      case BOX -> Kind.BOX;
      case NOTE -> Kind.NOTE;
      case WORK -> Kind.WORK;
      case ELEMENT -> symbol.names().equals(Symbol.Names.NONE) ? null : Kind.ELEMENT;
      case NOTE_MARK, LINK_DEFINITION, NOTE_DEFINITION -> null;
    };
  }
}
