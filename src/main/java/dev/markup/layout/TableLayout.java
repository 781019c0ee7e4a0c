package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A table fitted to a page: the available width, shared among the columns by their content.
 *
 * @param area its font is smaller than usual if the words would not fit
 * @param widths of the columns in points, padding included
 */
public record TableLayout(TextArea area, List<Double> widths) {
  private static final double BOLD_WIDTH = 1.15;

  /** Room for a note's mark, and for text that is wider than estimated. */
  private static final double SLACK = 0.9;

  private static final double MIN_SCALE = 0.6;
  private static final int MAX_UNBROKEN_WORD = 18;

  /** Word opens no table with many more. */
  private static final int MAX_COLUMNS = 60;

  /** Returns nothing if there is no room. A narrow table is not stretched. */
  public static Optional<TableLayout> fit(Table table, TextArea around) {
    TextArea wanted = around.smaller().styled(table.attributes());
    double available = wanted.lineWidth();
    double padding = 2 * around.page().theme().number("cell.padding");
    List<Table.Row> rows = table.rows();
    int count = rows.stream().mapToInt(row -> row.children().size()).max().orElse(0);
    double[] min = new double[count];
    double[] max = new double[count];
    for (Table.Row row : rows) {
      for (int i = 0; i < row.children().size(); i++) {
        Table.Cell cell = row.children().get(i);
        double scale =
            wanted.styled(cell.attributes()).size()
                / wanted.size()
                * (cell.isHeader() ? BOLD_WIDTH : 1);
        double line = available / wanted.size();
        double text = TextWidth.of(cell.text()) * scale + SLACK + padding;
        min[i] = Math.max(min[i], widestWord(cell.text()) * scale + SLACK + padding);
        max[i] =
            Math.max(
                Math.max(max[i], min[i]),
                Math.min(line, Math.max(isText(cell) ? 0 : line / 2, text)));
      }
    }
    double needed = Arrays.stream(min).sum();
    double size = Math.min(wanted.size(), available / needed);
    if (count > MAX_COLUMNS || size < wanted.size() * MIN_SCALE) {
      return Optional.empty();
    }
    double share =
        Math.min(1, (available / size - needed) / Math.max(1, Arrays.stream(max).sum() - needed));
    return Optional.of(
        new TableLayout(
            wanted.atSize(size),
            IntStream.range(0, count)
                .mapToObj(i -> size * (min[i] + share * (max[i] - min[i])))
                .toList()));
  }

  public double width() {
    return widths.stream().mapToDouble(Double::doubleValue).sum();
  }

  /** Returns the distance from the left margin, at which the table is centred. */
  public double start() {
    return area.start() + (area.lineWidth() - width()) / 2;
  }

  /** Returns the area inside a cell, without the cell's configured style. */
  public TextArea ofCell(Table.Row row, int column) {
    return area.ofCell(row.children().get(column), widths.get(column));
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
