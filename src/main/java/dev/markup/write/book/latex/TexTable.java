package dev.markup.write.book.latex;

import dev.markup.book.model.Table;
import dev.markup.book.style.Length;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.TableLayout;
import dev.markup.layout.TextArea;
import dev.markup.write.book.NestedBlocks;
import java.util.List;

/**
 * Prints one table: a {@code longtable}, which can cross pages, or in a note or a box a {@code
 * tabular}.
 */
final class TexTable {
  private final TexWriter out;
  private final NestedBlocks blocks;
  private final TexInlines inlines;
  private final TableLayout layout;

  TexTable(TexWriter out, NestedBlocks blocks, TexInlines inlines, TableLayout layout) {
    this.out = out;
    this.blocks = blocks;
    this.inlines = inlines;
    this.layout = layout;
  }

  /**
   * LaTeX cannot break a row, or a table in a note or a box, and lets what is too tall run off the
   * page.
   */
  static boolean fits(TableLayout layout, boolean isBoxed) {
    double page = layout.area().page().textHeight();
    double room = page * 0.9 - layout.heights().limit(layout.repeatedRows()).sum();
    return isBoxed
        ? layout.heights().sum() < page * 0.7
        : layout.heights().allMatch(height -> height < room);
  }

  void print() {
    Table table = layout.table();
    TextArea area = layout.area();
    table.groups().forEach(group -> inlines.anchor(group.attributes()));
    String name = inlines.isBoxed() ? "tabular" : "longtable";
    // The label of an item waits for a paragraph, which a longtable does not start.
    String start =
        inlines.isBoxed()
            ? inlines.isInNote() ? "{\\noindent" : "\\medskip{\\centering"
            : area.depth() > 0 ? "\\leavevmode{" : "{";
    out.line(start + "\\tabletype{" + Length.decimal(Math.floor(area.size() * 10) / 10) + "pt}")
        .line("\\begin{" + name + "}{");
    for (double width : layout.widths()) {
      out.line("  " + column(width));
    }
    out.line("}\\toprule");
    List<Table.Row> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      row(rows.get(i));
      if (i + 1 == table.headRows() && i + 1 < rows.size()) {
        out.line(
            layout.repeatedRows() > 0 && !inlines.isBoxed() ? "\\midrule\\endhead" : "\\midrule");
      }
    }
    out.line("\\bottomrule")
        .line("\\end{" + name + (inlines.isBoxed() && !inlines.isInNote() ? "}\\endgraf}" : "}}"));
  }

  private void row(Table.Row row) {
    for (int i = 0; i < row.children().size(); i += row.widthAt(i)) {
      Table.Cell cell = row.children().get(i);
      boolean spans = row.widthAt(i) > 1;
      out.code(i > 0 ? " & " : "");
      out.code(
          spans
              ? "\\multicolumn{" + row.widthAt(i) + "}{" + column(layout.widthOf(row, i)) + "}{"
              : "");
      out.code(cell.isHeader() ? headType() : "");
      out.code(TexWriter.sideOf(cell.alignment()));
      if (i == 0) {
        inlines.inlineAnchor(row.attributes());
      }
      inlines.inlineAnchor(cell.attributes());
      blocks.print(TexStyles.styled(cell.attributes(), cell.children()), layout.ofCell(row, i));
      out.code(spans ? "}" : "");
    }
    out.code(" \\tabularnewline").endLine();
  }

  private String column(double width) {
    double share = width / layout.area().page().textWidth();
    return ">{\\raggedright}p{\\dimexpr" + Length.decimal(share) + "\\textwidth-2\\tabcolsep}";
  }

  /** A colour must not start a cell's paragraph, which would move it down a line. */
  private String headType() {
    TextStyle style = layout.area().page().theme().style("table.head-style");
    return (style.color().isEmpty() ? "" : "\\leavevmode") + TexStyles.switches(style) + " ";
  }
}
