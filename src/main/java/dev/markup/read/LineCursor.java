package dev.markup.read;

import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;

/** A lexer's position in a part of a line. Offsets such as {@code ahead} are relative to it. */
public class LineCursor {
  /** What {@link #peek} returns past the end. It equals no character. */
  public static final int PAST_THE_END = -2;

  protected final Line line;

  /** The index of the next character. */
  protected int index;

  /** The index after the last character. */
  protected int end;

  public LineCursor(Line line, int index, int end) {
    this.line = line;
    this.index = index;
    this.end = end;
  }

  /** Returns a lookup table of characters for {@link #distanceToAny}. */
  public static boolean[] marking(String asciiCharacters) {
    boolean[] marked = new boolean[128];
    for (int i = 0; i < asciiCharacters.length(); i++) {
      marked[asciiCharacters.charAt(i)] = true;
    }
    return marked;
  }

  /** Returns the index after any byte-order mark. Concatenated files have one where each began. */
  public static int startOf(Line line) {
    return line.length() > 0 && line.charAt(0) == Source.BYTE_ORDER_MARK ? 1 : 0;
  }

  public final Line line() {
    return line;
  }

  /** Returns the index in the line of the next character. */
  public final int index() {
    return index;
  }

  public final int remaining() {
    return end - index;
  }

  public final boolean atEnd() {
    return index == end;
  }

  /** Returns the character at an offset, or {@link #PAST_THE_END}. */
  public final int peek(int ahead) {
    return ahead < remaining() ? line.charAt(index + ahead) : PAST_THE_END;
  }

  /** Returns the code point at an offset, which must be before the end. */
  public final int peekCodePoint(int ahead) {
    return line.codePointAt(index + ahead);
  }

  /** Returns whether a text occurs at an offset. */
  public final boolean sees(String text, int ahead) {
    for (int i = 0; i < text.length(); i++) {
      if (peek(ahead + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the offset after the run of {@code repeated} that starts at an offset. */
  public final int afterRun(char repeated, int ahead) {
    int after = ahead;
    while (peek(after) == repeated) {
      after++;
    }
    return after;
  }

  /** Returns the offset after the ASCII digits that start at an offset. */
  public final int afterDigits(int ahead) {
    int after = ahead;
    while (peek(after) >= '0' && peek(after) <= '9') {
      after++;
    }
    return after;
  }

  /** Returns the offset of the first marked character at or after an offset, or of the end. */
  public final int distanceToAny(boolean[] marked, int ahead) {
    return line.indexOfAny(marked, index + ahead, end) - index;
  }

  /** Returns the next characters without consuming them. */
  public SourceSpan look(int length) {
    return line.sourceSpan(index, index + length);
  }

  /** Consumes and returns the next characters. */
  public final SourceSpan take(int length) {
    SourceSpan taken = look(length);
    skip(length);
    return taken;
  }

  public final void skip(int length) {
    index += length;
  }
}
