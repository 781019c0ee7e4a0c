package dev.markup.read.markup;

import dev.markup.source.Line;
import dev.markup.source.Passage;
import dev.markup.source.Source;

/** A place in a line. It starts after the indentation, and ends before the trailing white space. */
final class Cursor {
  private static final int PAST_THE_END = -2;

  private final Line line;
  private final int indentation;
  private int index;
  private int end;
  private boolean narrowed;

  Cursor(Line line) {
    this.line = line;
    end = Syntax.endOfText(line);
    // Files that were joined with cat have a byte-order mark where each began.
    index = peek(0) == Source.BYTE_ORDER_MARK ? 1 : 0;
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

  Line line() {
    return line;
  }

  int indentation() {
    return indentation;
  }

  /** Returns how many characters are left. */
  int remaining() {
    return end - index;
  }

  boolean atEnd() {
    return index == end;
  }

  /** Returns the character some way ahead, or a value that matches nothing past the end. */
  int peek(int ahead) {
    return ahead < remaining() ? line.charAt(index + ahead) : PAST_THE_END;
  }

  /** Returns the code point that starts some way ahead, which must be before the end. */
  int peekCodePoint(int ahead) {
    return Character.codePointAt(line, index + ahead);
  }

  /** Returns whether some text stands a given way ahead. */
  boolean sees(String text, int ahead) {
    for (int i = 0; i < text.length(); i++) {
      if (peek(ahead + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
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

  /** Returns how far ahead the next marked character is, from some way ahead on, or the end. */
  int distanceToAny(boolean[] marked, int ahead) {
    return line.indexOfAny(marked, index + ahead, end) - index;
  }

  /** Returns the next characters, and stays before them. */
  Passage look(int length) {
    return line.passage(index, index + length);
  }

  /** Returns the next characters, and moves past them. */
  Passage take(int length) {
    Passage taken = look(length);
    skip(length);
    return taken;
  }

  void skip(int length) {
    index += length;
  }

  void skipSpaces() {
    skip(afterSpaces(0));
  }

  /** Takes a closer off the end, with the spaces before it, to leave only what it encloses. */
  Passage takeFromEnd(int length) {
    Passage closer = line.passage(end - length, end);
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

  /** Returns a table for {@link #distanceToAny}. */
  static boolean[] marking(String asciiCharacters) {
    boolean[] marked = new boolean[128];
    for (int i = 0; i < asciiCharacters.length(); i++) {
      marked[asciiCharacters.charAt(i)] = true;
    }
    return marked;
  }
}
