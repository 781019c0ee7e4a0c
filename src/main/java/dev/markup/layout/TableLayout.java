package dev.markup.layout;

import dev.markup.book.model.Inline;
import dev.markup.book.model.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A table, or some of its columns, fitted to a page. The columns share the width by their content.
 *
 * @param area its font is smaller than usual if the words would not fit
 * @param widths of the columns in points, padding included
 */
public record TableLayout(Table table, TextArea area, List<Double> widths) {
  private static final double MIN_SCALE = 0.6;

  /** A table that is split anyway need not have the smallest type. */
  private static final double MIN_SCALE_OF_PART = 0.85;

  /** The first column is repeated in each part if it takes no more of the width than this. */
  private static final double MAX_KEY_SHARE = 0.7;

  /** Word opens no table with many more. */
  private static final int MAX_COLUMNS = 60;

  /**
   * Returns the table or, if it is too wide, parts of it with some columns each. Returns none if
   * one column has no room. A narrow table is not stretched.
   */
  public static List<TableLayout> fit(Table table, TextArea around) {
    TextArea wanted = around.smaller().styled(table.attributes());
    List<ColumnWidth> columns = ColumnWidth.of(table, wanted);
    double room = wanted.lineWidth() / wanted.size();
    if (columns.size() <= MAX_COLUMNS && ColumnWidth.minOf(columns) <= room / MIN_SCALE) {
      return List.of(fit(table, columns, wanted));
    } else if (columns.stream().anyMatch(column -> column.min() > room / MIN_SCALE)) {
      return List.of();
    }
    double key = columns.get(0).min();
    boolean repeatsKey =
        key <= room * MAX_KEY_SHARE
            && columns.stream().allMatch(column -> key + column.min() <= room / MIN_SCALE);
    List<Integer> starts = starts(columns, room / MIN_SCALE_OF_PART, repeatsKey ? key : 0);
    return TableSplitter.split(table, starts, repeatsKey).stream()
        .map(part -> fit(part, ColumnWidth.of(part, wanted), wanted))
        .toList();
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
    return area.ofCell(row.children().get(column), widthOf(row, column));
  }

  /** Returns the width of all the columns that a cell spans. */
  public double widthOf(Table.Row row, int column) {
    return widths.subList(column, column + row.widthAt(column)).stream()
        .mapToDouble(Double::doubleValue)
        .sum();
  }

  /** Returns the number of rows to repeat on each page. They must leave room for any other row. */
  public int repeatedRows() {
    int count = table.repeatedRows();
    double share = table.anyMatch(Inline.Picture.class::isInstance) ? 0.15 : 0.3;
    return heights().limit(count).sum() <= share * area.page().textHeight() ? count : 0;
  }

  /** Returns the estimated height of each row. */
  public DoubleStream heights() {
    return table.rows().stream()
        .mapToDouble(row -> HeightEstimator.heightOf(row, column -> ofCell(row, column)));
  }

  /** Returns the first column of each part. The parts are about equally wide. */
  private static List<Integer> starts(List<ColumnWidth> columns, double room, double key) {
    double rest = ColumnWidth.minOf(columns) - key;
    double target = key + rest / Math.ceil(rest / (room - key));
    List<Integer> starts = new ArrayList<>(List.of(0));
    double used = columns.get(0).min();
    for (int i = 1; i < columns.size(); i++) {
      double width = columns.get(i).min();
      boolean isFull =
          used + width > room
              || used >= target
              || i - starts.get(starts.size() - 1) >= MAX_COLUMNS - 1;
      if (isFull && used > key) {
        starts.add(i);
        used = key;
      }
      used += width;
    }
    return starts;
  }

  private static TableLayout fit(Table table, List<ColumnWidth> columns, TextArea wanted) {
    double needed = ColumnWidth.minOf(columns);
    double size = Math.min(wanted.size(), wanted.lineWidth() / needed);
    double spare = columns.stream().mapToDouble(ColumnWidth::max).sum() - needed;
    double share = Math.min(1, (wanted.lineWidth() / size - needed) / Math.max(1, spare));
    return new TableLayout(
        table,
        wanted.atSize(size),
        columns.stream().map(one -> size * (one.min() + share * (one.max() - one.min()))).toList());
  }
}
