package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.IF_POSSIBLE;
import static dev.markup.write.book.pdf.FoBuilder.KEEP_TOGETHER;
import static dev.markup.write.book.pdf.FoBuilder.KEEP_WITH_NEXT;
import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Table;
import dev.markup.layout.TableLayout;
import dev.markup.write.book.NestedBlocks;
import java.util.List;

/** Prints one table, centred, with rules above and below it and under its head. */
final class FoTable {

  private final FoBuilder fo;
  private final NestedBlocks blocks;
  private final TableLayout layout;

  FoTable(FoBuilder fo, NestedBlocks blocks, TableLayout layout) {
    this.fo = fo;
    this.blocks = blocks;
    this.layout = layout;
  }

  /** {@code repeated} is the number of rows to repeat on each page. */
  void print(int repeated) {
    Table table = layout.table();
    for (Table.RowGroup group : table.groups()) {
      anchor(group.attributes());
    }

    fo.open(
        "table",
        "table-layout",
        "fixed",
        "width",
        points(layout.width()),
        "border-top",
        rule(0.8),
        "border-bottom",
        rule(0.8));
    fo.set("start-indent", points(layout.start()), "end-indent", "0pt")
        .spaced(0, layout.area().ems("table.space"));
    layout
        .widths()
        .forEach(column -> fo.open("table-column", "column-width", points(column)).close());
    List<Table.Row> rows = table.rows();

    for (int i = 0; i < rows.size(); i++) {
      if (i == 0 || i == repeated) {
        fo.open(i < repeated ? "table-header" : "table-body", "start-indent", "0pt");
      }
      row(rows.get(i), i == table.headRows() - 1);
      if (i == repeated - 1 || i == rows.size() - 1) {
        fo.close();
      }
    }
    fo.close();
  }

  private void row(Table.Row row, boolean endsHead) {
    fo.open("table-row", "border-bottom", endsHead ? rule(0.4) : "", KEEP_TOGETHER, IF_POSSIBLE);
    fo.set(KEEP_WITH_NEXT, endsHead ? IF_POSSIBLE : "");
    for (int i = 0; i < row.children().size(); i += row.widthAt(i)) {
      Table.Cell cell = row.children().get(i);
      fo.open(
          "table-cell",
          "padding",
          points(layout.area().ems("cell.vertical-padding"))
              + " "
              + points(layout.area().ems("cell.padding")));
      fo.set("number-columns-spanned", row.widthAt(i) > 1 ? Integer.toString(row.widthAt(i)) : "");
      fo.anchor(cell.attributes()).set("role", cell.isHeader() ? "TH" : "");
      anchor(i == 0 ? row.attributes() : Attributes.NONE);
      blocks.print(cell.children(), layout.ofCell(row, i).styled(cell.attributes()));
      fo.closeContainer();
    }
    // PDF/UA wants the same number of cells in each row.
    int missing = layout.widths().size() - row.children().size();
    if (missing > 0) {
      fo.open("table-cell", "number-columns-spanned", Integer.toString(missing));
      anchor(row.children().isEmpty() ? row.attributes() : Attributes.NONE);
      fo.closeContainer();
    }
    fo.close();
  }

  private String rule(double width) {
    return points(width) + " solid " + layout.area().page().theme().color("table.rule");
  }

  /** FOP gives no place to the id of a row or a group of rows, so an empty block has it. */
  private void anchor(Attributes attributes) {
    if (attributes.target().isPresent()) {
      fo.open("block", KEEP_WITH_NEXT, IF_POSSIBLE).anchor(attributes).close();
    }
  }
}
