package dev.markup.source;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;

/**
 * The part of the input that is in memory. A full array is never changed: what must be kept moves
 * to a new one. So lines stay valid, and the garbage collector frees text when its tokens are gone.
 */
final class InputBuffer {
  private static final int FIRST_CAPACITY = 1 << 12;
  private static final int USUAL_CAPACITY = 1 << 15;
  private static final int MOST_CAPACITY = Integer.MAX_VALUE - 8;

  private final Reader input;
  private char[] chars = new char[FIRST_CAPACITY];
  private long origin;
  private int filled;
  private long keptFrom;
  private boolean exhausted;

  InputBuffer(Reader input) {
    this.input = input;
  }

  static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }

  /** Lets go of all before an offset. */
  void keepFrom(long offset) {
    keptFrom = offset;
  }

  /** Returns the character at an offset, or -1 past the end of the input. */
  int charAt(long offset) {
    while (offset >= origin + filled) {
      if (!fill()) {
        return -1;
      }
    }
    return chars[(int) (offset - origin)];
  }

  /** Returns the line that starts at an offset, cut short soon after it passes a length. */
  Line lineAt(Origin file, long number, long offset, long mostLength) {
    long end = offset;
    boolean isPlain = true;
    do {
      int stop = indexOfUnusual((int) (end - origin));
      while (stop < filled && !isLineEnd(chars[stop])) {
        isPlain = false;
        stop = indexOfUnusual(stop + 1);
      }
      end = origin + stop;
    } while (end == origin + filled && end - offset <= mostLength && fill());
    Line line =
        new Line(file, number, offset, chars, (int) (offset - origin), (int) (end - offset));
    if (isPlain) {
      line.markPlain();
    }
    return line;
  }

  /** One pass finds a line's end, and whether the line is {@linkplain Line#isPlain plain}. */
  private int indexOfUnusual(int from) {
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
      int count = input.read(chars, filled, Math.min(chars.length - filled, USUAL_CAPACITY));
      exhausted = count < 0;
      filled += Math.max(count, 0);
      return !exhausted;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void moveToNewArray() {
    int dropped = (int) (keptFrom - origin);
    int kept = filled - dropped;
    char[] larger = new char[(int) Math.min(Math.max(USUAL_CAPACITY, 2L * kept), MOST_CAPACITY)];
    System.arraycopy(chars, dropped, larger, 0, kept);
    chars = larger;
    origin = keptFrom;
    filled = kept;
  }
}
