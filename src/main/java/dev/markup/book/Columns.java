package dev.markup.book;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.source.Reporter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Shares the width of a page among a table's columns, by what they hold. */
public final class Columns {
  /** The mean width of a character, with some to spare, in ems. */
  public static final double CHARACTER = 0.56;

  /** The space on each side of a cell's text, in ems. */
  public static final double PADDING = 0.5;

  private static final double BOLD_CHARACTER = 0.66;
  private static final double NARROWEST = 1;
  private static final int LONGEST_WORD = 18;
  private static final int MOST_COLUMNS = 60;

  private Columns() {}

  /**
   * Returns the columns' widths in points, padding included, or none if there is no room for them.
   * A table that needs less than the room keeps its own width.
   */
  public static List<Double> widths(Block.Table table, double room, double typeSize) {
    List<Block.Row> rows = table.rows();
    int count = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    double padding = 2 * PADDING * typeSize;
    if (count > MOST_COLUMNS || count * (NARROWEST * typeSize + padding) > room) {
      return List.of();
    }
    double[] least = new double[count];
    double[] most = new double[count];
    for (Block.Row row : rows) {
      for (int i = 0; i < row.cells().size(); i++) {
        Block.Cell cell = row.cells().get(i);
        int word = Math.min(longestWord(cell.text()), LONGEST_WORD) + 1;
        least[i] =
            Math.max(least[i], word * (cell.isHeader() ? BOLD_CHARACTER : CHARACTER) * typeSize);
        most[i] = Math.max(most[i], Math.max(least[i], wantedWidth(cell, room, typeSize)));
      }
    }
    double forText = room - count * padding;
    double needed = Arrays.stream(least).sum();
    double share =
        Math.min(1, (forText - needed) / Math.max(1, Arrays.stream(most).sum() - needed));
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                padding
                    + (share < 0
                        ? least[i] * forText / needed
                        : least[i] + share * (most[i] - least[i])))
        .toList();
  }

  /** Returns a table's content as plain blocks, for a place where it cannot be drawn, and warns. */
  public static List<Block> unrolled(Block.Table table, Medium medium, Reporter reporter) {
    reporter.report(
        Diagnostic.of(
            Code.UNWRITABLE_ELEMENT,
            medium.title() + " has no room for this table here, so each row is a list of its cells",
            "give it fewer columns, or move it out of what holds it",
            table.range()));
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Paragraph(Attributes.NONE, table.caption(), false));
    for (Block.Rows part : table.parts()) {
      List<Block> rows = part.rows().stream().map(Columns::asList).toList();
      blocks.add(new Block.Group(part.attributes(), Style.NONE, Alignment.INHERITED, false, rows));
    }
    return blocks;
  }

  private static Block asList(Block.Row row) {
    return new Block.Items(
        row.attributes(),
        false,
        row.cells().stream()
            .map(cell -> new Block.Item(cell.attributes(), 0, false, cell.blocks()))
            .toList());
  }

  private static double wantedWidth(Block.Cell cell, double room, double typeSize) {
    boolean isWords =
        cell.blocks().stream()
            .allMatch(
                block ->
                    block instanceof Block.Paragraph paragraph
                        && paragraph.content().stream()
                            .noneMatch(Inline.Picture.class::isInstance));
    return Math.min(
        room, Math.max(isWords ? 0 : room / 2, cell.text().length() * CHARACTER * typeSize));
  }

  private static int longestWord(String text) {
    return Arrays.stream(text.split("\\s", -1)).mapToInt(String::length).max().orElse(0);
  }
}
