package dev.markup.layout;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.Table;
import dev.markup.book.style.Style;
import dev.markup.book.style.TextStyle;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import dev.markup.schema.Effect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Converts a list or a table to plain blocks, for a place on a page that has no room for it. */
public final class FlatLayoutFallback {
  private FlatLayoutFallback() {}

  /** Returns the items as paragraphs that start with their labels. */
  public static List<Block> list(ItemList list) {
    List<Block> blocks = new ArrayList<>();
    for (ItemList.Item item : list.children()) {
      blocks.addAll(
          labelled(
              item.attributes(), Inline.Text.of(list.labelOf(item, 0) + " "), item.children()));
    }
    return blocks;
  }

  /** Returns each row as a list of its cells, each after its column's heading, and warns. */
  public static List<Block> table(Table table, String formatName, Reporter reporter) {
    reporter.report(
        Diagnostic.of(
            Code.UNWRITABLE_ELEMENT,
            formatName + " has no room for this table here, so each row is a list of its cells",
            "give it fewer columns or shorter cells, or move it out of what holds it",
            table.range()));
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(Attributes.NONE, table.caption(), false));
    List<Table.Row> head = table.rows().subList(0, table.headRows());
    List<List<Inline>> headings =
        head.isEmpty()
            ? List.of()
            : head.get(head.size() - 1).children().stream().map(Table.Cell::label).toList();
    int index = 0;
    for (Table.RowGroup group : table.groups()) {
      List<Block> rows = new ArrayList<>();
      for (Table.Row row : group.children()) {
        rows.add(asList(row, index++ < head.size() ? List.of() : headings));
      }
      blocks.add(Block.Group.plain(group.attributes(), rows));
    }
    return blocks;
  }

  private static Block asList(Table.Row row, List<List<Inline>> headings) {
    List<ItemList.Item> items = new ArrayList<>();
    for (int i = 0; i < row.children().size(); i += row.widthAt(i)) {
      Table.Cell cell = row.children().get(i);
      List<Inline> heading = i < headings.size() ? headings.get(i) : List.of();
      Inline label =
          Inline.Span.styled(
              Style.direct(TextStyle.of(Effect.BOLD)),
              Stream.concat(heading.stream(), Stream.of(Inline.Text.of(": "))).toList());
      items.add(
          new ItemList.Item(
              cell.attributes(),
              0,
              false,
              PlainText.of(heading).isEmpty()
                  ? cell.children()
                  : labelled(Attributes.NONE, label, cell.children())));
    }
    return new ItemList(row.attributes(), false, items);
  }

  /** Returns blocks that start with a paragraph, which starts with a label. */
  private static List<Block> labelled(Attributes attributes, Inline label, List<Block> blocks) {
    List<Inline> line = new ArrayList<>(List.of(label));
    List<Block> rest = blocks;
    if (!rest.isEmpty() && rest.get(0) instanceof Block.Paragraph first) {
      line.add(Inline.Span.plain(first.attributes(), first.children()));
      rest = rest.subList(1, rest.size());
    }
    List<Block> all = new ArrayList<>(List.of(new Block.Paragraph(attributes, line, true)));
    Attributes style = attributes.onlyStyle();
    all.addAll(style.isEmpty() || rest.isEmpty() ? rest : List.of(Block.Group.plain(style, rest)));
    return all;
  }
}
