package dev.markup.source;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/**
 * The part of the input that is in memory. A full array is never changed: what must be kept moves
 * to a new one. So lines stay valid, and the garbage collector frees text when its tokens are gone.
 */
final class InputBuffer {

  private static final int DEFAULT_CAPACITY = 1 << 15;
  private static final int MAX_CAPACITY = Integer.MAX_VALUE - 8;

  private final Reader input;
  private char[] chars;
  private long baseOffset;
  private int filled;
  private long keptFrom;
  private boolean exhausted;

  /**
   * The length is a guess. The array has one more place, so that finding the end needs no other.
   */
  InputBuffer(Reader input, int length) {
    this.chars = new char[Math.min(length, DEFAULT_CAPACITY) + 1];
    this.input = input;
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  /** Allows everything before an offset to be discarded. */
  void keepFrom(long offset) {
    keptFrom = offset;
  }

  /** Returns the character at an offset, or -1 past the end of the input. */
  int charAt(long offset) {
    while (offset >= baseOffset + filled) {
      if (!fill()) {
        return -1;
      }
    }
    return chars[(int) (offset - baseOffset)];
  }

  /** Returns the line that starts at an offset, truncated soon after it exceeds a length. */
  Line lineAt(Origin file, long number, long offset, long maxLength) {
    long end = offset;
    boolean isPlain = true;
    do {
      int stop = indexOfNonPlain((int) (end - baseOffset));
      while (stop < filled && !isLineEnd(chars[stop])) {
        isPlain = false;
        stop = indexOfNonPlain(stop + 1);
      }
      end = baseOffset + stop;
    } while (end == baseOffset + filled && end - offset <= maxLength && fill());
    Line line =
        new Line(file, number, offset, chars, (int) (offset - baseOffset), (int) (end - offset));
    if (isPlain) {
      line.markPlain();
    }
    return line;
  }

  /** One pass finds a line's end, and whether the line is {@linkplain Line#isPlain plain}. */
  private int indexOfNonPlain(int from) {
    char[] text = chars;
    int to = filled;
    for (int i = from; i < to; i++) {
      if (text[i] < ' ' || text[i] >= Character.MIN_SURROGATE) {
        return i;
      }
    }
    return to;
  }

  private boolean fill() {
    if (exhausted) {
      return false;
    }
    if (filled == chars.length) {
      moveToNewArray();
    }
    try {
      int count = input.read(chars, filled, Math.min(chars.length - filled, DEFAULT_CAPACITY));
      exhausted = count < 0;
      filled += Math.max(count, 0);
      return !exhausted;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void moveToNewArray() {
    int dropped = (int) (keptFrom - baseOffset);
    int kept = filled - dropped;
    char[] larger = new char[(int) Math.min(Math.max(DEFAULT_CAPACITY, 2L * kept), MAX_CAPACITY)];
    System.arraycopy(chars, dropped, larger, 0, kept);
    chars = larger;
    baseOffset = keptFrom;
    filled = kept;
  }
}
