package dev.markup.write.book.rtf;

import dev.markup.book.model.Table;
import dev.markup.layout.TableLayout;
import dev.markup.layout.TextArea;
import java.util.List;

/** Prints one table, centred, with rules above and below it and under its head. */
final class RtfTable {
  private final RtfWriter out;
  private final RtfParagraphs paragraphs;
  private final RtfNestedBlocks blocks;
  private final TableLayout layout;

  RtfTable(RtfWriter out, RtfParagraphs paragraphs, RtfNestedBlocks blocks, TableLayout layout) {
    this.out = out;
    this.paragraphs = paragraphs;
    this.blocks = blocks;
    this.layout = layout;
  }

  void print() {
    Table table = layout.table();
    int repeated = layout.repeatedRows();
    out.endParagraph();
    table.groups().forEach(group -> out.anchorAhead(group.attributes()));
    List<Table.Row> rows = table.rows();
    for (int i = 0; i < rows.size(); i++) {
      String above = i == 0 ? "\\clbrdrt\\brdrs\\brdrw15" : "";
      String below =
          i == rows.size() - 1
              ? "\\clbrdrb\\brdrs\\brdrw15"
              : i + 1 == table.headRows() ? "\\clbrdrb\\brdrs\\brdrw8" : "";
      row(rows.get(i), i < repeated, above + below);
    }
  }

  private void row(Table.Row row, boolean repeats, String borders) {
    double edge = layout.start();
    out.code(
        (paragraphs.isRightToLeft() ? "\\trowd\\rtlrow\\trgaph" : "\\trowd\\trgaph")
            + RtfWriter.twips(layout.area().ems("cell.padding"))
            + "\\trleft"
            + RtfWriter.twips(edge)
            + "\\trpaddt60\\trpaddft3"
            + (repeats ? "\\trhdr" : ""));
    for (int i = 0; i < row.children().size(); i += row.widthAt(i)) {
      edge += layout.widthOf(row, i);
      out.code(borders + "\\cellx" + RtfWriter.twips(edge));
    }
    out.anchorAhead(row.attributes());
    for (int i = 0; i < row.children().size(); i += row.widthAt(i)) {
      Table.Cell cell = row.children().get(i);
      out.anchorAhead(cell.attributes());
      cell(cell, layout.ofCell(row, i).styled(cell.attributes()));
    }
    out.code("\\row\n");
  }

  private void cell(Table.Cell cell, TextArea inside) {
    String style =
        RtfHeader.styleName(
            cell.attributes(), cell.isHeader() ? "Table Heading" : "Table Contents");
    Runnable content =
        () -> {
          blocks.print(cell.children(), inside, style);
          if (!out.isInParagraph()) {
            paragraphs.start(style, inside, "");
          }
        };
    out.enclose("\n", () -> paragraphs.nested(true, content), "\\cell");
  }
}
