package dev.markup.read;

import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;

/** A lexer's place in a stretch of a line. Distances count from that place. */
public class LineCursor {
  /** What {@link #peek} gives past the end. It matches no character. */
  public static final int PAST_THE_END = -2;

  /** The text that is scanned. */
  protected final Line line;

  /** The index of the next character. */
  protected int index;

  /** The index after the last character. */
  protected int end;

  /** Starts at the first of two indexes. */
  public LineCursor(Line line, int index, int end) {
    this.line = line;
    this.index = index;
    this.end = end;
  }

  /** Returns a table for {@link #distanceToAny}. */
  public static boolean[] marking(String asciiCharacters) {
    boolean[] marked = new boolean[128];
    for (int i = 0; i < asciiCharacters.length(); i++) {
      marked[asciiCharacters.charAt(i)] = true;
    }
    return marked;
  }

  /**
   * Returns where a line's text starts. Files joined with cat have a byte-order mark where each
   * began.
   */
  public static int startOf(Line line) {
    return line.length() > 0 && line.charAt(0) == Source.BYTE_ORDER_MARK ? 1 : 0;
  }

  /** Returns the whole line. */
  public final Line line() {
    return line;
  }

  /** Returns the index in the line of the next character. */
  public final int index() {
    return index;
  }

  /** Returns how many characters are left. */
  public final int remaining() {
    return end - index;
  }

  /** Returns whether none is left. */
  public final boolean atEnd() {
    return index == end;
  }

  /** Returns the character some way ahead, or {@link #PAST_THE_END}. */
  public final int peek(int ahead) {
    return ahead < remaining() ? line.charAt(index + ahead) : PAST_THE_END;
  }

  /** Returns the code point that starts some way ahead, which must be before the end. */
  public final int peekCodePoint(int ahead) {
    return line.codePointAt(index + ahead);
  }

  /** Returns whether some text stands a given way ahead. */
  public final boolean sees(String text, int ahead) {
    for (int i = 0; i < text.length(); i++) {
      if (peek(ahead + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns how far ahead the run of one character ends that starts some way ahead. */
  public final int afterRun(char repeated, int ahead) {
    int after = ahead;
    while (peek(after) == repeated) {
      after++;
    }
    return after;
  }

  /** Returns how far ahead the ASCII digits end that start some way ahead. */
  public final int afterDigits(int ahead) {
    int after = ahead;
    while (peek(after) >= '0' && peek(after) <= '9') {
      after++;
    }
    return after;
  }

  /** Returns how far ahead the next marked character is, from some way ahead on, or the end. */
  public final int distanceToAny(boolean[] marked, int ahead) {
    return line.indexOfAny(marked, index + ahead, end) - index;
  }

  /** Returns the next characters, and stays before them. */
  public SourceSpan look(int length) {
    return line.sourceSpan(index, index + length);
  }

  /** Returns the next characters, and moves past them. */
  public final SourceSpan take(int length) {
    SourceSpan taken = look(length);
    skip(length);
    return taken;
  }

  /** Moves past some characters. */
  public final void skip(int length) {
    index += length;
  }
}
