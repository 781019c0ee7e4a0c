package dev.markup.read.markdown.block;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.CELL;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.COLUMN;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.END;
import static dev.markup.read.markdown.syntax.MarkdownExtraParser.ROW;

import dev.markup.read.markdown.inline.AtomicTokenScanner;
import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.schema.Nesting;
import java.util.ArrayList;
import java.util.List;

/** Scans tables, and splits their rows into cells. */
final class TableScanner {
  private final DeferredTokens tokens;

  TableScanner(DeferredTokens tokens) {
    this.tokens = tokens;
  }

  static boolean startsAt(ContainerLines container, int at) {
    return container.has(at + 1, TableScanner::isDelimiterRow)
        && !container.line(at).isIndented()
        && hasPipe(container.line(at));
  }

  static Nesting inCell(ContainerLines container) {
    return container.nesting.inside("table").inside("tbody").inside("tr").inside("td");
  }

  int scan(ContainerLines container, int start) {
    // If the first row has no leading pipe, one in a later row follows an empty cell.
    boolean hasLeadingPipes = container.line(start).first() == '|';
    int columns = addRow(container, start, hasLeadingPipes, Integer.MAX_VALUE);
    for (LineSlice alignment : cells(container.line(start + 1), true, Integer.MAX_VALUE)) {
      tokens.add(COLUMN, alignment);
    }
    int at = start + 2;
    for (; at < container.size() && isRow(container, at); at++) {
      addRow(container, at, hasLeadingPipes, columns);
    }
    tokens.addEnd(END);
    return at;
  }

  private int addRow(ContainerLines container, int at, boolean hasLeadingPipe, int maxCells) {
    tokens.addStart(ROW, container.line(at));
    List<LineSlice> cells = cells(container.line(at), hasLeadingPipe, maxCells);
    Nesting nesting = inCell(container);
    for (LineSlice cell : cells) {
      tokens.addStart(CELL, cell);
      tokens.addInline(List.of(cell), nesting);
    }
    LineSlice whole = container.line(at).trimmed();
    tokens.add(END, whole.from(whole.length()));
    return cells.size();
  }

  /** A pipe in code, in a tag or after a backslash is text, as is any in the last cell. */
  private static List<LineSlice> cells(LineSlice whole, boolean hasLeadingPipe, int maxCells) {
    LineSlice line = whole.trimmed();
    String text = line.text();
    AtomicTokenScanner atomic = new AtomicTokenScanner(text);
    List<LineSlice> cells = new ArrayList<>();
    int start = hasLeadingPipe && line.first() == '|' ? 1 : 0;
    int end = text.length();
    for (int at = start; at < end; at = atomic.after(at)) {
      if (text.charAt(at) == '|' && at == end - 1) {
        end = at;
      } else if (text.charAt(at) == '|' && cells.size() < maxCells - 1) {
        cells.add(line.between(start, at).trimmed());
        start = at + 1;
      }
    }
    cells.add(line.between(start, end).trimmed());
    return cells;
  }

  private static boolean isRow(ContainerLines container, int at) {
    LineSlice line = container.line(at);
    return hasPipe(line)
        && LineKind.headingLevel(line) == 0
        && !container.codeAndHtml.startsBlock(at);
  }

  private static boolean isDelimiterRow(LineSlice line) {
    if ("|-:".indexOf(line.first()) < 0) {
      return false;
    }
    int at = line.indent();
    while ("|-: ".indexOf(line.at(at)) >= 0) {
      at++;
    }
    return at == line.length()
        && !line.isIndented()
        && hasPipe(line)
        && (line.indexOf('-', 0) >= 0 || line.indexOf(':', 0) >= 0);
  }

  private static boolean hasPipe(LineSlice line) {
    return line.indexOf('|', 0) >= 0;
  }
}
