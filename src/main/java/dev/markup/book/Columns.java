package dev.markup.book;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Shares the width of a page among a table's columns, by what they hold. */
public final class Columns {
  /** The mean width of a character, with some to spare, in ems. */
  public static final double CHARACTER = 0.56;

  /** The space on each side of a cell's text, in ems. */
  public static final double PADDING = 0.5;

  private static final double CAPITAL = 0.76;
  private static final double WIDEST = 1;
  private static final double BOLD = 1.15;

  /** Room for a note's mark, and for type that is wider than it is guessed to be. */
  private static final double SLACK = 0.9;

  private static final double LEAST_SCALE = 0.6;
  private static final int FIRST_SYMBOL = 0x2100;
  private static final int LONGEST_WORD = 18;

  /** Word opens no table with many more. */
  private static final int MOST_COLUMNS = 60;

  private Columns() {}

  /**
   * How a table is set.
   *
   * @param typeSize in points. It is less than was asked for if the words would not fit
   * @param widths of the columns in points, padding included
   */
  public record Grid(double typeSize, List<Double> widths) {}

  /** Returns nothing if there is no room. A table that needs less than the room keeps its width. */
  public static Optional<Grid> fit(Block.Table table, double room, double wantedSize) {
    List<Block.Row> rows = table.rows();
    int count = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    double[] least = new double[count];
    double[] most = new double[count];
    for (Block.Row row : rows) {
      for (int i = 0; i < row.cells().size(); i++) {
        Block.Cell cell = row.cells().get(i);
        least[i] = Math.max(least[i], padded(widestWord(cell.text()), cell));
        most[i] = Math.max(most[i], Math.max(least[i], wantedWidth(cell, room / wantedSize)));
      }
    }
    double needed = Arrays.stream(least).sum();
    double size = Math.min(wantedSize, room / needed);
    if (count > MOST_COLUMNS || size < wantedSize * LEAST_SCALE) {
      return Optional.empty();
    }
    double share =
        Math.min(1, (room / size - needed) / Math.max(1, Arrays.stream(most).sum() - needed));
    return Optional.of(
        new Grid(
            size,
            IntStream.range(0, count)
                .mapToObj(i -> size * (least[i] + share * (most[i] - least[i])))
                .toList()));
  }

  // The widths from here on are in ems.

  private static double wantedWidth(Block.Cell cell, double room) {
    boolean isWords =
        cell.blocks().stream()
            .allMatch(
                block ->
                    block instanceof Block.Paragraph paragraph
                        && paragraph.content().stream()
                            .noneMatch(Inline.Picture.class::isInstance));
    return Math.min(room, Math.max(isWords ? 0 : room / 2, padded(widthOf(cell.text()), cell)));
  }

  private static double padded(double text, Block.Cell cell) {
    return text * (cell.isHeader() ? BOLD : 1) + SLACK + 2 * PADDING;
  }

  private static double widestWord(String text) {
    return Arrays.stream(text.split(" ", -1))
        .mapToDouble(word -> widthOf(word.substring(0, Math.min(word.length(), LONGEST_WORD))))
        .max()
        .orElse(0);
  }

  private static double widthOf(String text) {
    return text.codePoints().mapToDouble(Columns::widthOf).sum();
  }

  private static double widthOf(int character) {
    if ("MW@%—…ЖМФШЩЮ".indexOf(character) >= 0 || character >= FIRST_SYMBOL) {
      return WIDEST;
    }
    return Character.isUpperCase(character) || "mw&".indexOf(character) >= 0 ? CAPITAL : CHARACTER;
  }
}
