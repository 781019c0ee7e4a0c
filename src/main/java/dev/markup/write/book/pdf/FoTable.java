package dev.markup.write.book.pdf;

import dev.markup.book.Block;
import dev.markup.book.Columns;
import dev.markup.write.TextArea;
import java.util.List;

/** Prints one table, centred, with rules above and below it and under its head. */
final class FoTable {
  private static final String THICK = "0.8pt solid black";

  private final Fo fo;
  private final FoBlocks blocks;
  private final TextArea area;
  private final List<Double> widths;

  FoTable(Fo fo, FoBlocks blocks, TextArea area, List<Double> widths) {
    this.fo = fo;
    this.blocks = blocks;
    this.area = area;
    this.widths = widths;
  }

  void print(Block.Table table) {
    for (Block.Rows part : table.parts()) {
      if (part.attributes().target().isPresent()) {
        fo.open("block", "keep-with-next.within-column", "always")
            .anchor(part.attributes())
            .close();
      }
    }
    double width = widths.stream().mapToDouble(Double::doubleValue).sum();
    fo.open(
        "table",
        "table-layout",
        "fixed",
        "width",
        Fo.points(width),
        "border-top",
        THICK,
        "border-bottom",
        THICK);
    fo.set(
        "start-indent", Fo.points(area.start() + (area.room() - width) / 2), "end-indent", "0pt");
    widths.forEach(column -> fo.open("table-column", "column-width", Fo.points(column)).close());
    List<Block.Row> rows = table.rows();
    int repeated = table.repeatedRows();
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

  private void row(Block.Row row, boolean endsHead) {
    fo.open(
            "table-row",
            "border-bottom",
            endsHead ? "0.4pt solid black" : "",
            "keep-together.within-column",
            "1")
        .anchor(row.attributes());
    fo.set("keep-with-next.within-column", endsHead ? "2" : "");
    for (int i = 0; i < row.cells().size(); i++) {
      Block.Cell cell = row.cells().get(i);
      fo.open(
          "table-cell",
          "padding",
          Fo.points(area.size() * 0.25) + " " + Fo.points(area.size() * Columns.PADDING));
      fo.anchor(cell.attributes()).set("role", cell.isHeader() ? "TH" : "");
      blocks.print(cell.blocks(), area.ofCell(cell, widths.get(i)));
      fo.closeContainer();
    }
    fo.close();
  }
}
