package dev.markup.read.markup;

import dev.markup.read.LineCursor;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;

/** A place in a line. It starts after the indentation, and ends before the trailing white space. */
final class Cursor extends LineCursor {
  private final int indentation;
  private boolean narrowed;

  Cursor(Line line) {
    super(line, startOf(line), Syntax.endOfText(line));
    long columns = 0;
    for (; Syntax.isSpace(peek(0)); index++) {
      columns += peek(0) == '\t' ? Syntax.TAB_WIDTH : 1;
    }
    indentation = (int) Math.min(columns, Integer.MAX_VALUE);
  }

  /** Returns a cursor at an index that is not in the trailing white space. */
  static Cursor at(Line line, int index) {
    Cursor cursor = new Cursor(line);
    cursor.index = index;
    return cursor;
  }

  int indentation() {
    return indentation;
  }

  /** Returns how far ahead the spaces end that start some way ahead. */
  int afterSpaces(int ahead) {
    int after = ahead;
    while (Syntax.isSpace(peek(after))) {
      after++;
    }
    return after;
  }

  /** Returns how far ahead the tag name ends that starts some way ahead. */
  int afterName(int ahead) {
    return Syntax.nameEnd(line, index + ahead, end) - index;
  }

  void skipSpaces() {
    skip(afterSpaces(0));
  }

  /** Takes a closer off the end, with the spaces before it, to leave only what it encloses. */
  SourceSpan takeFromEnd(int length) {
    SourceSpan closer = line.sourceSpan(end - length, end);
    end -= length;
    while (end > index && Syntax.isSpace(line.charAt(end - 1))) {
      end--;
    }
    narrowed = true;
    return closer;
  }

  /** Returns whether the cursor's end is the line's: whether no closer was taken off it. */
  boolean reachesLineEnd() {
    return !narrowed;
  }
}
