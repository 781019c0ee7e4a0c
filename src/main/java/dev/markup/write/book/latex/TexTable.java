package dev.markup.write.book.latex;

import dev.markup.book.Block;
import dev.markup.book.Extent;
import dev.markup.write.TextArea;
import java.util.List;

/** Prints one table: a {@code longtable}, which can cross pages, or in a note a {@code tabular}. */
final class TexTable {
  private final Tex out;
  private final TexBlocks blocks;
  private final TexSpans spans;
  private final TextArea area;
  private final List<Double> widths;

  TexTable(Tex out, TexBlocks blocks, TexSpans spans, TextArea area, List<Double> widths) {
    this.out = out;
    this.blocks = blocks;
    this.spans = spans;
    this.area = area;
    this.widths = widths;
  }

  void print(Block.Table table) {
    table.parts().forEach(part -> spans.anchor(part.attributes()));
    String name = spans.isInNote() ? "tabular" : "longtable";
    // The label of an item waits for a paragraph, which a longtable does not start.
    String start = spans.isInNote() ? "{\\noindent" : area.steps() > 0 ? "\\leavevmode{" : "{";
    out.line(start + "\\tabletype{" + Extent.decimal(Math.floor(area.size() * 10) / 10) + "pt}")
        .line("\\begin{" + name + "}{");
    for (double width : widths) {
      double share = width / area.page().measure();
      out.line(
          "  >{\\raggedright}p{\\dimexpr" + Extent.decimal(share) + "\\textwidth-2\\tabcolsep}");
    }
    out.line("}\\toprule");
    List<Block.Row> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      row(rows.get(i));
      if (i + 1 == table.headRows() && i + 1 < rows.size()) {
        out.line(
            table.repeatedRows() > 0 && !spans.isInNote() ? "\\midrule\\endhead" : "\\midrule");
      }
    }
    out.line("\\bottomrule").line("\\end{" + name + "}}");
  }

  private void row(Block.Row row) {
    for (int i = 0; i < row.cells().size(); i++) {
      Block.Cell cell = row.cells().get(i);
      out.code(i > 0 ? " & " : "").code(cell.isHeader() ? "\\bfseries " : "");
      out.code(Tex.sideOf(cell.alignment()));
      if (i == 0) {
        spans.inlineAnchor(row.attributes());
      }
      spans.inlineAnchor(cell.attributes());
      blocks.print(cell.blocks(), area.ofCell(cell, widths.get(i)));
    }
    out.code(" \\tabularnewline").endLine();
  }
}
