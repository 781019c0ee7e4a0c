package dev.markup.read.markless;

import dev.markup.read.LineCursor;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A place in a line, which may be several typed lines that backslashes join. */
final class Cursor extends LineCursor {
  private static final char ZERO_WIDTH_SPACE = 0x200B;

  /** The typed lines by the index where each starts, or null if there is only one. */
  private final @Nullable NavigableMap<Integer, Line> typed;

  private final int textEnd;
  private final int visibleEnd;

  private Cursor(Line line, int index, int end, @Nullable NavigableMap<Integer, Line> typed) {
    super(line, index, end);
    this.typed = typed;
    int last = end;
    while (last > index && isBlank(line.charAt(last - 1))) {
      last--;
    }
    textEnd = last;
    while (last > index && isGap(line.charAt(last - 1))) {
      last--;
    }
    visibleEnd = last;
  }

  static Cursor of(Line line) {
    return new Cursor(line, startOf(line), line.length(), null);
  }

  /** Returns a cursor over lines as if their final backslashes and their ends were not there. */
  static Cursor joining(List<Line> lines) {
    NavigableMap<Integer, Line> typed = new TreeMap<>();
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      typed.put(text.length(), line);
      text.append(line, 0, line.length() - (goesOn(line) ? 1 : 0));
    }
    Line joined = Line.of(text.toString());
    return new Cursor(joined, startOf(joined), joined.length(), typed);
  }

  /** Returns whether a line ends in a backslash that is not itself escaped. */
  static boolean goesOn(Line line) {
    int first = line.length();
    while (first > 0 && line.charAt(first - 1) == '\\') {
      first--;
    }
    return (line.length() - first) % 2 == 1;
  }

  static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  /** Returns whether a character is white space of any kind. */
  static boolean isGap(int c) {
    return c < 0x80 ? isBlank(c) : c == ZERO_WIDTH_SPACE || Character.isSpaceChar(c);
  }

  /** Returns whether a character is a letter of a script with capitals, which has spaces too. */
  static boolean isCased(int c) {
    return Character.isLowerCase(c) || Character.isUpperCase(c);
  }

  /** Returns whether a character ends a sentence or a clause. */
  static boolean isPunctuation(int c) {
    return ".,;:!?".indexOf(c) >= 0;
  }

  /** Returns whether only white space is left. */
  boolean seesNothing() {
    return index >= visibleEnd;
  }

  /** Returns how many characters are left, without the blanks at the end. */
  int textLength() {
    return Math.max(0, textEnd - index);
  }

  /**
   * Returns how far ahead the next marked character is that has no backslash, which is marked too.
   */
  int distanceToUnescaped(boolean[] marked, int ahead) {
    int found = distanceToAny(marked, ahead);
    while (peek(found) == '\\') {
      found = distanceToAny(marked, Math.min(found + 2, remaining()));
    }
    return found;
  }

  /** Moves past some characters, and returns a cursor over them that is past their first blanks. */
  Cursor takeField(int length) {
    Cursor field = new Cursor(line, index, index + length, typed);
    field.skipBlanks();
    skip(length);
    return field;
  }

  /** Moves past a word and the blanks after it, and returns the word. */
  SourceSpan takeWord() {
    int length = 0;
    while (length < remaining() && !isBlank(peek(length))) {
      length++;
    }
    SourceSpan word = take(length);
    skipBlanks();
    return word;
  }

  /** Returns all that is left, without the blanks at the end. */
  SourceSpan text() {
    return look(textLength());
  }

  void skipBlanks() {
    while (isBlank(peek(0))) {
      skip(1);
    }
  }

  /** Returns a cursor at the same place, to try something with. */
  Cursor copy() {
    return new Cursor(line, index, end, typed);
  }

  @Override
  public SourceSpan look(int length) {
    if (typed == null) {
      return super.look(length);
    }
    var first = Objects.requireNonNull(typed.floorEntry(index));
    var last = Objects.requireNonNull(typed.floorEntry(index + Math.max(0, length - 1)));
    return new SourceSpan(
        first.getValue(), index - first.getKey(), last.getValue(), index + length - last.getKey());
  }
}
