package dev.markup.read.markdown;

import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows as one text, with a line feed between them, and the way back from an offset to its row. */
final class Stretch {
  final String text;
  private final List<Row> rows;

  /** The offset of each row, and of one more that would follow them. */
  private final int[] starts;

  /** Offsets are mostly asked for in order, so most are in the row of the one before. */
  private int lastFound;

  /** Takes at least one row. */
  Stretch(List<Row> rows) {
    this.rows = rows;
    this.starts = new int[rows.size() + 1];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + rows.get(i - 1).length() + 1;
    }
    this.text = rows.size() == 1 ? rows.get(0).text() : joined(rows);
  }

  /** Returns the stretch of some rows without white space at its ends. */
  static Stretch trimmed(List<Row> rows) {
    int first = 0;
    int last = rows.size() - 1;
    while (first < last && rows.get(first).isBlank()) {
      first++;
    }
    while (first < last && rows.get(last).isBlank()) {
      last--;
    }
    List<Row> kept = new ArrayList<>(rows.subList(first, last + 1));
    kept.set(0, rows.get(first).unindented());
    kept.set(last - first, kept.get(last - first).withoutTrailingSpace());
    return new Stretch(kept);
  }

  private static String joined(List<Row> rows) {
    String[] texts = new String[rows.size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = rows.get(i).text();
    }
    return String.join("\n", texts);
  }

  /** Returns the index of the row that holds an offset, or ends at it. */
  int rowAt(int offset) {
    if (offset < starts[lastFound] || offset >= starts[lastFound + 1]) {
      int found = Arrays.binarySearch(starts, 0, rows.size(), offset);
      lastFound = found >= 0 ? found : -found - 2;
    }
    return lastFound;
  }

  int startOf(int row) {
    return starts[row];
  }

  int endOf(int row) {
    return starts[row + 1] - 1;
  }

  /** Returns whether only spaces stand between an offset and its row's end. */
  boolean isBlankAfter(int offset) {
    int row = rowAt(offset);
    return rows.get(row).from(offset - starts[row]).isBlank();
  }

  /** Returns the parts of the rows that lie between two offsets. */
  List<Row> rowsBetween(int from, int to) {
    List<Row> parts = new ArrayList<>();
    for (int i = rowAt(from); i < rows.size() && starts[i] <= to; i++) {
      parts.add(
          rows.get(i).between(Math.max(from - starts[i], 0), Math.min(to, endOf(i)) - starts[i]));
    }
    return parts;
  }

  SourceSpan sourceSpan(int from, int to) {
    int first = rowAt(from);
    int start = from - starts[first];
    if (to <= endOf(first)) {
      return rows.get(first).sourceSpan(start, to - starts[first]);
    }
    int last = rowAt(to);
    return rows.get(first)
        .from(start)
        .sourceSpan()
        .through(rows.get(last).sourceSpan(0, to - starts[last]));
  }
}
