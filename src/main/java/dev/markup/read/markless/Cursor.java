package dev.markup.read.markless;

import dev.markup.read.LineCursor;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A position in a logical line, which may be several source lines joined by backslashes. */
final class Cursor extends LineCursor {
  private static final char ZERO_WIDTH_SPACE = 0x200B;

  /** The source lines by their start index, or null if there is only one. */
  private final @Nullable NavigableMap<Integer, Line> sourceLines;

  private final int textEnd;
  private final int visibleEnd;

  private Cursor(Line line, int index, int end, @Nullable NavigableMap<Integer, Line> sourceLines) {
    super(line, index, end);
    this.sourceLines = sourceLines;
    int last = end;
    while (last > index && isSpaceOrTab(line.charAt(last - 1))) {
      last--;
    }
    textEnd = last;
    while (last > index && isWhitespace(line.charAt(last - 1))) {
      last--;
    }
    visibleEnd = last;
  }

  static Cursor of(Line line) {
    return new Cursor(line, startOf(line), line.length(), null);
  }

  /** Returns a cursor over the lines without their final backslashes and line ends. */
  static Cursor joining(List<Line> lines) {
    NavigableMap<Integer, Line> sourceLines = new TreeMap<>();
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      sourceLines.put(text.length(), line);
      text.append(line, 0, line.length() - (isContinued(line) ? 1 : 0));
    }
    Line joined = Line.of(text.toString());
    return new Cursor(joined, startOf(joined), joined.length(), sourceLines);
  }

  /** Returns whether a line ends in a backslash that is not itself escaped. */
  static boolean isContinued(Line line) {
    int first = line.length();
    while (first > 0 && line.charAt(first - 1) == '\\') {
      first--;
    }
    return (line.length() - first) % 2 == 1;
  }

  static boolean isSpaceOrTab(int c) {
    return c == ' ' || c == '\t';
  }

  static boolean isWhitespace(int c) {
    return c < 0x80 ? isSpaceOrTab(c) : c == ZERO_WIDTH_SPACE || Character.isSpaceChar(c);
  }

  /** Returns whether a character is a cased letter. Such scripts put spaces between words. */
  static boolean isCased(int c) {
    return Character.isLowerCase(c) || Character.isUpperCase(c);
  }

  /** Returns whether a character ends a sentence or a clause. */
  static boolean isPunctuation(int c) {
    return ".,;:!?".indexOf(c) >= 0;
  }

  /** Returns whether only white space is left. */
  boolean isRestBlank() {
    return index >= visibleEnd;
  }

  /** Returns how many characters are left, not counting trailing spaces and tabs. */
  int textLength() {
    return Math.max(0, textEnd - index);
  }

  /**
   * Returns the offset of the next unescaped marked character. The backslash must be marked too.
   */
  int distanceToUnescaped(boolean[] marked, int ahead) {
    int found = distanceToAny(marked, ahead);
    while (peek(found) == '\\') {
      found = distanceToAny(marked, Math.min(found + 2, remaining()));
    }
    return found;
  }

  /** Consumes some characters, and returns a cursor over them without their leading spaces. */
  Cursor takeField(int length) {
    Cursor field = new Cursor(line, index, index + length, sourceLines);
    field.skipSpaces();
    skip(length);
    return field;
  }

  /** Consumes a word and the spaces after it, and returns the word. */
  SourceSpan takeWord() {
    int length = 0;
    while (length < remaining() && !isSpaceOrTab(peek(length))) {
      length++;
    }
    SourceSpan word = take(length);
    skipSpaces();
    return word;
  }

  /** Returns the rest of the line without trailing spaces and tabs. */
  SourceSpan text() {
    return look(textLength());
  }

  void skipSpaces() {
    while (isSpaceOrTab(peek(0))) {
      skip(1);
    }
  }

  Cursor copy() {
    return new Cursor(line, index, end, sourceLines);
  }

  @Override
  public SourceSpan look(int length) {
    if (sourceLines == null) {
      return super.look(length);
    }
    var first = Objects.requireNonNull(sourceLines.floorEntry(index));
    var last = Objects.requireNonNull(sourceLines.floorEntry(index + Math.max(0, length - 1)));
    return new SourceSpan(
        first.getValue(), index - first.getKey(), last.getValue(), index + length - last.getKey());
  }
}
