package dev.markup.write.book.rtf;

import dev.markup.book.Block;
import dev.markup.book.Columns;
import dev.markup.write.TextArea;
import java.util.List;

/** Prints one table, centred, with rules above and below it and under its head. */
final class RtfTable {
  private final Rtf out;
  private final RtfParagraphs paragraphs;
  private final RtfBlocks blocks;
  private final TextArea area;
  private final List<Double> widths;

  RtfTable(
      Rtf out, RtfParagraphs paragraphs, RtfBlocks blocks, TextArea area, List<Double> widths) {
    this.out = out;
    this.paragraphs = paragraphs;
    this.blocks = blocks;
    this.area = area;
    this.widths = widths;
  }

  void print(Block.Table table) {
    out.endParagraph();
    table.parts().forEach(part -> out.anchorAhead(part.attributes()));
    List<Block.Row> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      String above = i == 0 ? "\\clbrdrt\\brdrs\\brdrw15" : "";
      String below =
          i == rows.size() - 1
              ? "\\clbrdrb\\brdrs\\brdrw15"
              : i + 1 == table.headRows() ? "\\clbrdrb\\brdrs\\brdrw8" : "";
      row(rows.get(i), i < table.repeatedRows(), above + below);
    }
  }

  private void row(Block.Row row, boolean repeats, String borders) {
    double edge =
        area.start() + (area.room() - widths.stream().mapToDouble(Double::doubleValue).sum()) / 2;
    out.code(
        "\\trowd\\trgaph"
            + Rtf.twips(area.size() * Columns.PADDING)
            + "\\trleft"
            + Rtf.twips(edge)
            + "\\trpaddt60\\trpaddft3"
            + (repeats ? "\\trhdr" : ""));
    for (int i = 0; i < row.cells().size(); i++) {
      edge += widths.get(i);
      out.code(borders + "\\cellx" + Rtf.twips(edge));
    }
    out.anchorAhead(row.attributes());
    for (int i = 0; i < row.cells().size(); i++) {
      Block.Cell cell = row.cells().get(i);
      out.anchorAhead(cell.attributes());
      cell(cell, area.ofCell(cell, widths.get(i)));
    }
    out.code("\\row\n");
  }

  private void cell(Block.Cell cell, TextArea inside) {
    String style = cell.isHeader() ? "Table Heading" : "Table Contents";
    Runnable content =
        () -> {
          blocks.print(cell.blocks(), inside, style);
          if (!out.isInParagraph()) {
            paragraphs.start(style, inside, "");
          }
        };
    out.enclose("\n", () -> paragraphs.apart(true, content), "\\cell");
  }
}
