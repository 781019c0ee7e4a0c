package dev.markup.source;

import dev.markup.diagnostic.Excerpt;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A source line without its terminator. It is a view of an {@link InputBuffer}'s array, which also
 * holds every earlier line of the same top-level block.
 */
public final class Line implements CharSequence {
  private static final int EXCERPT_WIDTH = 100;

  private static final Origin NO_ORIGIN = Origin.ofInput("");

  private final Origin origin;
  private final long number;
  private final long offset;
  private final char[] chars;
  private final int from;
  private final int length;
  private int @Nullable [] surrogatePairs;
  private boolean isPlain;

  Line(Origin origin, long number, long offset, char[] chars, int from, int length) {
    this.origin = origin;
    this.number = number;
    this.offset = offset;
    this.chars = chars;
    this.from = from;
    this.length = length;
  }

  /** Returns a line that comes from no input. */
  public static Line of(String text) {
    return new Line(NO_ORIGIN, 1, 0, text.toCharArray(), 0, text.length());
  }

  /** Returns the line's number, from 1. */
  public long number() {
    return number;
  }

  /** Returns whether it is known to have no control character, such as a tab, and no surrogate. */
  public boolean isPlain() {
    return isPlain;
  }

  void markPlain() {
    isPlain = true;
  }

  public int codePointAt(int index) {
    return isPlain ? charAt(index) : Character.codePointAt(this, index);
  }

  public SourceSpan sourceSpan(int start, int end) {
    return new SourceSpan(this, start, this, end);
  }

  /** Returns the index of the first marked ASCII character from start on, or end if none is. */
  public int indexOfAny(boolean[] marked, int start, int end) {
    char[] text = chars;
    int to = from + end;
    for (int i = from + start; i < to; i++) {
      char c = text[i];
      if (c < marked.length && marked[c]) {
        return i - from;
      }
    }
    return end;
  }

  /** Returns whether it has just a text between two indexes. */
  public boolean matches(String text, int start, int end) {
    boolean isSame = text.length() == end - start;
    for (int i = start; isSame && i < end; i++) {
      isSame = text.charAt(i - start) == charAt(i);
    }
    return isSame;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public char charAt(int index) {
    return chars[from + index];
  }

  @Override
  public String subSequence(int start, int end) {
    return new String(chars, from + start, end - start);
  }

  @Override
  public String toString() {
    return subSequence(0, length);
  }

  Origin origin() {
    return origin;
  }

  /** Returns the input offset of an index in this line. */
  long offsetOf(int index) {
    return offset + index;
  }

  /** Copies part of the block that this line belongs to, up to this line's end at most. */
  char[] copy(long startOffset, long endOffset) {
    return Arrays.copyOfRange(chars, arrayIndex(startOffset), arrayIndex(endOffset));
  }

  /** Returns whether this line's array still holds an earlier line. */
  boolean reachesBackTo(Line earlier) {
    return earlier.offset >= offset - from;
  }

  /** Re-creates the line that follows an earlier line of the same block. */
  Line lineAfter(Line earlier) {
    int end = arrayIndex(earlier.offsetOf(earlier.length));
    int start = end + (chars[end] == '\r' && chars[end + 1] == '\n' ? 2 : 1);
    int stop = start;
    while (stop < from + length && !InputBuffer.isLineEnd(chars[stop])) {
      stop++;
    }
    return new Line(origin, earlier.number + 1, offset + start - from, chars, start, stop - start);
  }

  int column(int index) {
    return isPlain ? index + 1 : columnAmongPairs(index);
  }

  private int columnAmongPairs(int index) {
    int found = Arrays.binarySearch(surrogatePairs(), index);
    return index + 1 - (found >= 0 ? found : -found - 1);
  }

  /** Converts a range's column to an index. */
  public int indexOfColumn(int column) {
    int index = column - 1;
    while (index < length && column(index) < column) {
      index += column - column(index);
    }
    return Math.min(splitsPair(index) ? index + 1 : index, length);
  }

  /** Returns the line or, if it is long, the part around an index. */
  public Excerpt excerptAround(int index) {
    int start = Math.max(0, Math.min(index - EXCERPT_WIDTH / 2, length - EXCERPT_WIDTH));
    int end = Math.min(length, start + EXCERPT_WIDTH);
    start -= splitsPair(start) ? 1 : 0;
    end += splitsPair(end) ? 1 : 0;
    String before = start > 0 ? "…" : "";
    String after = end < length ? "…" : "";
    return new Excerpt(before + subSequence(start, end) + after, column(start) - before.length());
  }

  private int arrayIndex(long inputOffset) {
    return (int) (from + inputOffset - offset);
  }

  private boolean splitsPair(int index) {
    return index > 0
        && index < length
        && Character.isSurrogatePair(charAt(index - 1), charAt(index));
  }

  /** The indexes of the low surrogates. Cached, or a long line would be scanned for each token. */
  private int[] surrogatePairs() {
    if (surrogatePairs == null) {
      surrogatePairs = IntStream.range(1, length).filter(this::splitsPair).toArray();
    }
    return surrogatePairs;
  }
}
