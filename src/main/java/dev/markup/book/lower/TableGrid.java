package dev.markup.book.lower;

import dev.markup.book.model.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each place that a cell spans a blank cell, so that a cell's index is its column. */
final class TableGrid {
  /** The blank cells are limited, so that a table cannot be far larger than its source. */
  private static final int MAX_COVERED_PER_CELL = 32;

  private static final int MAX_COVERED = 1000;

  /** By column, how many rows a cell still covers, the current one included. */
  private final Map<Integer, Integer> rowsLeft = new HashMap<>();

  private long room = MAX_COVERED;
  private boolean hasCutSpans;

  /** Returns the cells of the next row, given how many rows its group has from this one on. */
  List<Table.Cell> place(List<Table.Cell> cells, int remainingRows) {
    List<Table.Cell> row = new ArrayList<>();
    for (Table.Cell cell : cells) {
      coverFromAbove(row);
      int rows = Math.min(cell.span().rows(), remainingRows);
      int columns = 1;
      while (columns < cell.span().columns() && !rowsLeft.containsKey(row.size() + columns)) {
        columns++;
      }
      room += MAX_COVERED_PER_CELL;
      long covered = (long) rows * (row.size() + columns) - row.size();
      boolean fits = covered <= room;
      room -= fits ? covered : 0;
      hasCutSpans |= !fits;
      add(cell, fits ? new Table.Span(columns, rows) : Table.Span.ONE, row);
    }
    int width = rowsLeft.keySet().stream().max(Integer::compare).orElse(-1) + 1;
    for (coverFromAbove(row); row.size() < width; coverFromAbove(row)) {
      row.add(Table.Cell.blank(Table.Span.ONE));
    }
    rowsLeft.replaceAll((column, count) -> count - 1);
    rowsLeft.values().removeIf(count -> count == 0);
    return row;
  }

  boolean hasCutSpans() {
    return hasCutSpans;
  }

  private void add(Table.Cell cell, Table.Span span, List<Table.Cell> row) {
    for (int i = 0; i < span.columns(); i++) {
      if (span.rows() > 1) {
        rowsLeft.put(row.size(), span.rows());
      }
      row.add(i == 0 ? cell.withSpan(span) : Table.Cell.blank(Table.Span.FROM_LEFT));
    }
  }

  private void coverFromAbove(List<Table.Cell> row) {
    while (rowsLeft.containsKey(row.size())) {
      row.add(Table.Cell.blank(Table.Span.FROM_ABOVE));
    }
  }
}
