package dev.markup.layout;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.Table;
import java.util.ArrayList;
import java.util.List;

/** Cuts a wide table into narrower ones, each with all the rows and some of the columns. */
final class TableSplitter {

  private TableSplitter() {}

  /**
   * Returns the parts. Only the first has the anchors of rows.
   *
   * @param starts the first column of each part
   * @param repeatsKey whether the other parts start with the text of the first column too
   */
  static List<Table> split(Table table, List<Integer> starts, boolean repeatsKey) {
    List<List<Table.RowGroup>> parts = new ArrayList<>();
    starts.forEach(start -> parts.add(new ArrayList<>()));
    for (Table.RowGroup group : table.groups()) {
      List<List<Table.Row>> rowsByPart = new ArrayList<>();
      for (Table.Row row : group.children()) {
        for (int part = 0;
            part < starts.size() && starts.get(part) < row.children().size();
            part++) {
          if (part == rowsByPart.size()) {
            rowsByPart.add(new ArrayList<>());
          }
          rowsByPart.get(part).add(slice(row, starts, part, repeatsKey));
        }
      }
      for (int part = 0; part < rowsByPart.size(); part++) {
        Attributes attributes = part == 0 ? group.attributes() : Attributes.NONE;
        parts.get(part).add(new Table.RowGroup(attributes, group.tag(), rowsByPart.get(part)));
      }
    }
    return parts.stream()
        .map(groups -> new Table(Attributes.NONE, List.of(), groups, table.range()))
        .toList();
  }

  private static Table.Row slice(
      Table.Row row, List<Integer> starts, int part, boolean repeatsKey) {
    List<Table.Cell> cells = new ArrayList<>();
    if (part > 0 && repeatsKey) {
      Table.Cell key = row.children().get(0);
      Block copy = new Block.Paragraph(Attributes.NONE, key.label(), true);
      cells.add(
          new Table.Cell(
              key.attributes().onlyStyle(),
              key.isHeader(),
              key.alignment(),
              List.of(copy),
              PlainText.of(key.label()),
              Table.Span.ONE));
    }
    int end = part + 1 < starts.size() ? starts.get(part + 1) : Integer.MAX_VALUE;
    cells.addAll(row.children().subList(starts.get(part), Math.min(end, row.children().size())));
    return new Table.Row(part == 0 ? row.attributes() : Attributes.NONE, cells);
  }
}
