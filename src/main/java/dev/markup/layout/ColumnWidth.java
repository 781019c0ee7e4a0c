package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The width that a table's column needs, in ems, padding included.
 *
 * @param min that of its widest word
 * @param max that of its widest cell on one line
 */
record ColumnWidth(double min, double max) {
  /** Room for a note's mark, and for text that is wider than estimated. */
  private static final double SLACK = 0.9;

  private static final int MAX_UNBROKEN_WORD = 18;

  static List<ColumnWidth> of(Table table, TextArea area) {
    List<ColumnWidth> columns = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      ColumnWidth cell = new ColumnWidth(0, 0);
      for (int i = 0, next = 0; i < row.children().size(); i++) {
        if (i == next) {
          // The columns that a cell spans share its needs.
          ColumnWidth whole = of(row.children().get(i), area);
          next += row.widthAt(i);
          cell =
              new ColumnWidth(
                  Math.max(whole.min / (next - i), Math.min(whole.min, 2)),
                  Math.max(whole.max / (next - i), Math.min(whole.min, 2)));
        }
        if (i == columns.size()) {
          columns.add(cell);
        } else {
          ColumnWidth above = columns.get(i);
          columns.set(
              i, new ColumnWidth(Math.max(above.min, cell.min), Math.max(above.max, cell.max)));
        }
      }
    }
    return columns;
  }

  static double minOf(List<ColumnWidth> columns) {
    return columns.stream().mapToDouble(ColumnWidth::min).sum();
  }

  private static ColumnWidth of(Table.Cell cell, TextArea area) {
    double scale =
        area.styled(cell.attributes()).size()
            / area.size()
            * (cell.isHeader() ? TextWidth.BOLD_FACTOR : 1);
    double extra = SLACK + 2 * area.page().theme().number("cell.padding");
    double line = area.lineWidth() / area.size();
    double text = TextWidth.of(cell.text()) * scale + extra;
    double min = widestWord(cell.text()) * scale + extra;
    return new ColumnWidth(
        min, Math.max(min, Math.min(line, Math.max(isText(cell) ? 0 : line / 2, text))));
  }

  private static boolean isText(Table.Cell cell) {
    return cell.children().stream().allMatch(Block.Paragraph.class::isInstance)
        && !cell.anyMatch(Inline.Picture.class::isInstance);
  }

  private static double widestWord(String text) {
    return Arrays.stream(text.split(" ", -1))
        .mapToDouble(
            word -> TextWidth.of(word.substring(0, Math.min(word.length(), MAX_UNBROKEN_WORD))))
        .max()
        .orElse(0);
  }
}
