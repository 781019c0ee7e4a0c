package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.CELL;
import static dev.markup.read.markup.MarkupParser.COLUMN;
import static dev.markup.read.markup.MarkupParser.HEAD_ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.LINK_CLOSE;
import static dev.markup.read.markup.MarkupParser.ROW_CLOSE;
import static dev.markup.read.markup.MarkupParser.ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.TABLE_OPEN;

import dev.markup.diagnostic.Code;
import dev.markup.grammar.TokenMatcher;
import dev.markup.read.TokenQueue;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Scans the rows of a table. A row is a one-line paragraph that bars divide into cells. */
final class TableScanner {
  private final LexerContext context;
  private final TokenQueue tokens;

  /** The number of cells in the first row, or 0 while that is being scanned. */
  private int width;

  private boolean isBelowHead;
  private @Nullable SourceSpan row;
  private int cellCount;
  private int lastLinkCloser;
  private boolean[] delimiters = {};

  TableScanner(LexerContext context) {
    this.context = context;
    this.tokens = context.tokens();
  }

  /** Returns the cells of a line that has only COLUMNs. Any other line has none. */
  static List<SourceSpan> columnsOf(Cursor cursor, Spellings spellings) {
    LineStart start = LineStart.at(cursor, spellings);
    List<SourceSpan> columns = new ArrayList<>();
    int closer = cursor.remaining() - start.closerLength();
    for (int ahead = start.length(); start.kind() == LineKind.ROW; ) {
      int from = cursor.afterSpaces(ahead);
      int to = from + spellings.length(COLUMN, cursor, from);
      int next = cursor.afterSpaces(to);
      ahead = next + spellings.length(CELL, cursor, next);
      if (to == from || next > closer || (next < closer && ahead == next)) {
        break;
      }
      columns.add(cursor.between(from, to));
      if (next == closer) {
        return columns;
      }
    }
    return List.of();
  }

  void startTable(Cursor cursor, LineStart start) {
    Spellings spellings = context.dialect().spellings();
    tokens.add(TABLE_OPEN, cursor.look(0));
    context.sections().open(Section.Kind.TABLE, cursor.look(0), start);
    Line next = context.source().lineAfter(cursor.line());
    Cursor below = next == null ? null : new Cursor(next);
    isBelowHead =
        below != null
            && below.indentation() == context.sections().innermost().base()
            && !columnsOf(below, spellings).isEmpty();
    width = 0;
    delimiters = spellings.matcherOf(CELL).addFirstCharacters(spellings.delimiters);
    startRow(isBelowHead ? HEAD_ROW_OPEN : ROW_OPEN, cursor, start);
  }

  void continueTable(Cursor cursor, LineStart start) {
    if (isBelowHead) {
      isBelowHead = false;
      List<SourceSpan> columns = columnsOf(cursor, context.dialect().spellings());
      columns.forEach(column -> tokens.add(COLUMN, column));
      checkWidth(cursor.take(cursor.remaining()), columns.size(), "line of dashes");
    } else {
      startRow(ROW_OPEN, cursor, start);
    }
  }

  /** Returns the characters that can end a run of text in a cell. */
  boolean[] delimiters() {
    return delimiters;
  }

  /** Starts the next cell if the cursor is at a bar that separates, and returns whether it is. */
  boolean scanSeparator(Cursor cursor, OpenParagraph paragraph) {
    int length = context.dialect().spellings().length(CELL, cursor, 0);
    if (length == 0
        || (paragraph.innermost().openLink() != null && cursor.index() < lastLinkCloser)) {
      return false;
    }
    paragraph.endCell();
    startCell(cursor, length);
    return true;
  }

  /** Checks the row, if the one-line block that has just ended is one. */
  void endRow() {
    if (row != null) {
      width = width == 0 ? cellCount : width;
      checkWidth(row, cellCount, "row");
      row = null;
    }
  }

  private void startRow(int type, Cursor cursor, LineStart start) {
    row = cursor.look(cursor.remaining());
    cellCount = 0;
    tokens.add(type, cursor.take(start.length()));
    SourceSpan closer = cursor.takeFromEnd(start.closerLength());
    TokenMatcher linkCloser = context.dialect().spellings().matcherOf(LINK_CLOSE);
    lastLinkCloser = cursor.end() - 1;
    while (lastLinkCloser > cursor.index()
        && !linkCloser.canStartWith(cursor.line().charAt(lastLinkCloser))) {
      lastLinkCloser--;
    }
    startCell(cursor, 0);
    SectionStack sections = context.sections();
    sections.startParagraph(
        OpenParagraph.oneLine(
            sections.innermost().depth(), ROW_CLOSE, closer, tokens, context.diagnostics()));
  }

  private void startCell(Cursor cursor, int separatorLength) {
    cellCount++;
    tokens.add(CELL, cursor.take(separatorLength));
    cursor.skipSpaces();
  }

  private void checkWidth(SourceSpan line, int count, String kind) {
    if (count != width) {
      context
          .diagnostics()
          .report(
              Code.RAGGED_ROW,
              line,
              "this "
                  + kind
                  + " has "
                  + count
                  + (count == 1 ? " cell" : " cells")
                  + ", and the first row has "
                  + width,
              "give each line the same number of bars, and write \\| for a plain bar");
    }
  }
}
