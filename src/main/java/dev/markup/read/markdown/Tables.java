package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.CELL;
import static dev.markup.read.markdown.MarkdownExtraParser.COLUMN;
import static dev.markup.read.markdown.MarkdownExtraParser.END;
import static dev.markup.read.markdown.MarkdownExtraParser.ROW;

import dev.markup.schema.Nesting;
import java.util.ArrayList;
import java.util.List;

/** Finds tables, and cuts their rows into cells. */
final class Tables {
  private final Draft draft;

  Tables(Draft draft) {
    this.draft = draft;
  }

  static boolean startsAt(Region region, int at) {
    return region.has(at + 1, Tables::isAlignments)
        && !region.row(at).isIndented()
        && hasPipe(region.row(at));
  }

  static Nesting inCell(Region region) {
    return region.nesting.inside("table").inside("tbody").inside("tr").inside("td");
  }

  int scan(Region region, int start) {
    // Where the first row has no pipe at its start, one in a later row follows an empty cell.
    boolean hasLeadingPipes = region.row(start).first() == '|';
    int columns = addRow(region, start, hasLeadingPipes, Integer.MAX_VALUE);
    for (Row alignment : cells(region.row(start + 1), true, Integer.MAX_VALUE)) {
      draft.add(COLUMN, alignment);
    }
    int at = start + 2;
    for (; at < region.size() && isRow(region, at); at++) {
      addRow(region, at, hasLeadingPipes, columns);
    }
    draft.addEnd(END);
    return at;
  }

  private int addRow(Region region, int at, boolean hasLeadingPipe, int mostCells) {
    draft.addStart(ROW, region.row(at));
    List<Row> cells = cells(region.row(at), hasLeadingPipe, mostCells);
    Nesting nesting = inCell(region);
    for (Row cell : cells) {
      draft.addStart(CELL, cell);
      draft.addPhrase(List.of(cell), nesting);
    }
    Row whole = region.row(at).trimmed();
    draft.add(END, whole.from(whole.length()));
    return cells.size();
  }

  /** A pipe in code, in a tag or after a backslash is text. So are those in the last cell. */
  private static List<Row> cells(Row whole, boolean hasLeadingPipe, int mostCells) {
    Row row = whole.trimmed();
    String text = row.text();
    Atoms atoms = new Atoms(text);
    List<Row> cells = new ArrayList<>();
    int start = hasLeadingPipe && row.first() == '|' ? 1 : 0;
    int end = text.length();
    for (int at = start; at < end; at = atoms.after(at)) {
      if (text.charAt(at) == '|' && at == end - 1) {
        end = at;
      } else if (text.charAt(at) == '|' && cells.size() < mostCells - 1) {
        cells.add(row.between(start, at).trimmed());
        start = at + 1;
      }
    }
    cells.add(row.between(start, end).trimmed());
    return cells;
  }

  private static boolean isRow(Region region, int at) {
    Row row = region.row(at);
    return hasPipe(row) && Lead.hashes(row) == 0 && !region.survey.startsBlock(at);
  }

  private static boolean isAlignments(Row row) {
    if ("|-:".indexOf(row.first()) < 0) {
      return false;
    }
    int at = row.indent();
    while ("|-: ".indexOf(row.at(at)) >= 0) {
      at++;
    }
    return at == row.length()
        && !row.isIndented()
        && hasPipe(row)
        && (row.indexOf('-', 0) >= 0 || row.indexOf(':', 0) >= 0);
  }

  private static boolean hasPipe(Row row) {
    return row.indexOf('|', 0) >= 0;
  }
}
