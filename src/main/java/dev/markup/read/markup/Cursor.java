package dev.markup.read.markup;

import dev.markup.read.LineCursor;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;

/** A position in a line, between its indentation and its trailing white space. */
final class Cursor extends LineCursor {
  private final int indentation;
  private boolean closerRemoved;

  Cursor(Line line) {
    super(line, startOf(line), Syntax.endOfText(line));
    long columns = 0;
    for (; Syntax.isSpace(peek(0)); index++) {
      columns += peek(0) == '\t' ? Syntax.TAB_WIDTH : 1;
    }
    indentation = (int) Math.min(columns, Integer.MAX_VALUE);
  }

  /** The index must not be in the trailing white space. */
  static Cursor at(Line line, int index) {
    Cursor cursor = new Cursor(line);
    cursor.index = index;
    return cursor;
  }

  int indentation() {
    return indentation;
  }

  /** Returns the offset from the cursor of the first non-space at or after {@code ahead}. */
  int afterSpaces(int ahead) {
    int after = ahead;
    while (Syntax.isSpace(peek(after))) {
      after++;
    }
    return after;
  }

  /** Returns the index in the line where the text ends. */
  int end() {
    return end;
  }

  /** Returns the characters between two offsets. */
  SourceSpan between(int from, int to) {
    return line.sourceSpan(index + from, index + to);
  }

  /** Returns a length without the spaces that it ends in. */
  int trimmed(int length) {
    int trimmed = length;
    while (trimmed > 0 && Syntax.isSpace(peek(trimmed - 1))) {
      trimmed--;
    }
    return trimmed;
  }

  /** Returns whether an odd number of backslashes comes directly before an offset. */
  boolean isEscaped(int ahead) {
    int count = 0;
    while (count < ahead && peek(ahead - count - 1) == '\\') {
      count++;
    }
    return count % 2 == 1;
  }

  void skipSpaces() {
    skip(afterSpaces(0));
  }

  /** Removes a closer and the spaces before it from the end, leaving only what it encloses. */
  SourceSpan takeFromEnd(int length) {
    SourceSpan closer = line.sourceSpan(end - length, end);
    end -= length;
    while (end > index && Syntax.isSpace(line.charAt(end - 1))) {
      end--;
    }
    closerRemoved = true;
    return closer;
  }

  /** False once {@link #takeFromEnd} has removed a closer. */
  boolean reachesLineEnd() {
    return !closerRemoved;
  }
}
