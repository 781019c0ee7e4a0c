package dev.markup.layout;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.Table;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import java.util.ArrayList;
import java.util.List;

/** Converts a list or a table to plain blocks, for a place on a page that has no room for it. */
public final class FlatLayoutFallback {
  private FlatLayoutFallback() {}

  /** Returns the items as paragraphs that start with their labels. */
  public static List<Block> list(ItemList list) {
    List<Block> blocks = new ArrayList<>();
    for (ItemList.Item item : list.children()) {
      List<Inline> line = new ArrayList<>(List.of(Inline.Text.of(list.labelOf(item, 0) + " ")));
      List<Block> rest = item.children();
      if (!rest.isEmpty() && rest.get(0) instanceof Block.Paragraph first) {
        line.add(Inline.Span.plain(first.attributes(), first.children()));
        rest = rest.subList(1, rest.size());
      }
      blocks.add(new Block.Paragraph(item.attributes(), line, true));
      Attributes style = item.attributes().onlyStyle();
      blocks.addAll(
          style.isEmpty() || rest.isEmpty() ? rest : List.of(Block.Group.plain(style, rest)));
    }
    return blocks;
  }

  /** Returns each row as a list of its cells, and warns. */
  public static List<Block> table(Table table, String formatName, Reporter reporter) {
    reporter.report(
        Diagnostic.of(
            Code.UNWRITABLE_ELEMENT,
            formatName + " has no room for this table here, so each row is a list of its cells",
            "give it fewer columns or shorter cells, or move it out of what holds it",
            table.range()));
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(Attributes.NONE, table.caption(), false));
    for (Table.RowGroup group : table.groups()) {
      blocks.add(
          Block.Group.plain(
              group.attributes(),
              group.children().stream().map(FlatLayoutFallback::asList).toList()));
    }
    return blocks;
  }

  private static Block asList(Table.Row row) {
    return new ItemList(
        row.attributes(),
        false,
        row.children().stream()
            .map(cell -> new ItemList.Item(cell.attributes(), 0, false, cell.children()))
            .toList());
  }
}
