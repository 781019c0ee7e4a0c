package dev.markup.read.markdown.syntax;

import dev.markup.read.LineCursor;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A slice of a source line, such as the text after its containers' prefixes. Tabs are expanded to
 * spaces.
 */
public final class LineSlice {
  /** The distance between tab stops, and the indentation of one level. */
  public static final int TAB = 4;

  /** What {@link #at} returns outside the slice. */
  static final char OUT_OF_RANGE = '\n';

  private final Expanded source;
  private final int start;
  private final int end;
  private final int indent;
  private final char first;

  /** A whole line with tabs expanded, and a map from its indexes to those of the original. */
  private record Expanded(Line line, String text, IntUnaryOperator originalIndex) {}

  private LineSlice(Expanded source, int start, int end) {
    this.source = source;
    this.start = start;
    this.end = end;
    int text = start;
    while (text < end && source.text.charAt(text) == ' ') {
      text++;
    }
    this.indent = text - start;
    this.first = text < end ? source.text.charAt(text) : OUT_OF_RANGE;
  }

  public static LineSlice of(Line line) {
    String original = line.toString();
    int start = LineCursor.startOf(line);
    Expanded source =
        start == 0 && (line.isPlain() || original.indexOf('\t') < 0)
            ? new Expanded(line, original, IntUnaryOperator.identity())
            : expanded(line, start);
    return new LineSlice(source, 0, source.text.length());
  }

  public static boolean any(List<LineSlice> lines, Predicate<LineSlice> test) {
    for (LineSlice line : lines) {
      if (test.test(line)) {
        return true;
      }
    }
    return false;
  }

  private static Expanded expanded(Line line, int start) {
    StringBuilder text = new StringBuilder();
    IntStream.Builder indexes = IntStream.builder();
    int column = 0;
    for (int i = start; i < line.length(); i++) {
      char c = line.charAt(i);
      do {
        text.append(c == '\t' ? ' ' : c);
        indexes.add(i);
        column += Character.isLowSurrogate(c) ? 0 : 1;
      } while (c == '\t' && column % TAB != 0);
    }
    int[] original = indexes.add(line.length()).build().toArray();
    return new Expanded(line, text.toString(), index -> original[index]);
  }

  public int length() {
    return end - start;
  }

  public int indent() {
    return indent;
  }

  public boolean isBlank() {
    return indent == length();
  }

  /** Returns whether it is indented by a whole level, and so cannot have a marker. */
  public boolean isIndented() {
    return indent >= TAB;
  }

  public char at(int index) {
    return index >= 0 && index < length() ? source.text.charAt(start + index) : OUT_OF_RANGE;
  }

  /** Returns the first character after the indentation. */
  public char first() {
    return first;
  }

  /** Returns the end of the run of {@code repeated} that starts at an index. */
  public int afterRun(char repeated, int index) {
    int after = index;
    while (at(after) == repeated) {
      after++;
    }
    return after;
  }

  public int indexOf(char wanted, int from) {
    int found = source.text.indexOf(wanted, start + from);
    return found < 0 || found >= end ? -1 : found - start;
  }

  /** Returns the slice from an index on. An index past the end gives an empty slice. */
  public LineSlice from(int index) {
    return index == 0 ? this : new LineSlice(source, start + Math.min(index, length()), end);
  }

  public LineSlice to(int index) {
    return index == length() ? this : new LineSlice(source, start, start + index);
  }

  public LineSlice between(int from, int to) {
    return new LineSlice(source, start + from, start + to);
  }

  /** Removes up to {@code columns} of indentation. */
  public LineSlice outdented(int columns) {
    return from(Math.min(indent, columns));
  }

  public LineSlice unindented() {
    return from(indent);
  }

  public LineSlice trimmed() {
    return unindented().withoutTrailingSpace();
  }

  public LineSlice withoutTrailingSpace() {
    int last = length();
    while (last > indent && at(last - 1) == ' ') {
      last--;
    }
    return to(last);
  }

  public String text() {
    return source.text.substring(start, end);
  }

  public long lineNumber() {
    return source.line.number();
  }

  /** Returns the column of the first non-space character, counted in the whole line. */
  public int column() {
    return start + indent;
  }

  public SourceSpan sourceSpan() {
    return sourceSpan(0, length());
  }

  public SourceSpan spanOfFirst() {
    return sourceSpan(indent, indent + 1);
  }

  public SourceSpan sourceSpan(int from, int to) {
    int original = source.originalIndex.applyAsInt(start + from);
    return source.line.sourceSpan(
        original, from == to ? original : source.originalIndex.applyAsInt(start + to - 1) + 1);
  }
}
