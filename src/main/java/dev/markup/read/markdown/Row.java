package dev.markup.read.markdown;

import dev.markup.read.LineCursor;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** What is left of a line inside its containers. Its tabs have become spaces. */
final class Row {
  /** The distance between tab stops, and the indentation of one level. */
  static final int TAB = 4;

  /** What {@link #at} gives outside the row. */
  static final char NOTHING = '\n';

  private final Expanded source;
  private final int start;
  private final int end;
  private final int indent;
  private final char first;

  /** A whole line without tabs and each character's index as typed. */
  private record Expanded(Line line, String text, IntUnaryOperator typedIndex) {}

  private Row(Expanded source, int start, int end) {
    this.source = source;
    this.start = start;
    this.end = end;
    int text = start;
    while (text < end && source.text.charAt(text) == ' ') {
      text++;
    }
    this.indent = text - start;
    this.first = text < end ? source.text.charAt(text) : NOTHING;
  }

  static Row of(Line line) {
    String typed = line.toString();
    int start = LineCursor.startOf(line);
    Expanded source =
        start == 0 && (line.isPlain() || typed.indexOf('\t') < 0)
            ? new Expanded(line, typed, IntUnaryOperator.identity())
            : expanded(line, start);
    return new Row(source, 0, source.text.length());
  }

  static boolean any(List<Row> rows, Predicate<Row> test) {
    for (Row row : rows) {
      if (test.test(row)) {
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
    int[] typed = indexes.add(line.length()).build().toArray();
    return new Expanded(line, text.toString(), index -> typed[index]);
  }

  int length() {
    return end - start;
  }

  int indent() {
    return indent;
  }

  boolean isBlank() {
    return indent == length();
  }

  /** Returns whether it is indented by a whole level, and so can have no marker. */
  boolean isIndented() {
    return indent >= TAB;
  }

  char at(int index) {
    return index >= 0 && index < length() ? source.text.charAt(start + index) : NOTHING;
  }

  /** Returns the first character after the indentation. */
  char first() {
    return first;
  }

  /** Returns the end of the run of one character that starts at an index. */
  int afterRun(char repeated, int index) {
    int after = index;
    while (at(after) == repeated) {
      after++;
    }
    return after;
  }

  /** Returns the first index of a character from some index on, or -1. */
  int indexOf(char wanted, int from) {
    int found = source.text.indexOf(wanted, start + from);
    return found < 0 || found >= end ? -1 : found - start;
  }

  /** Returns the row from an index on, or its end if it is shorter. */
  Row from(int index) {
    return index == 0 ? this : new Row(source, start + Math.min(index, length()), end);
  }

  /** Returns the row up to an index. */
  Row to(int index) {
    return index == length() ? this : new Row(source, start, start + index);
  }

  Row between(int from, int to) {
    return new Row(source, start + from, start + to);
  }

  /** Returns the row without as many of some columns of indentation as it has. */
  Row outdented(int columns) {
    return from(Math.min(indent, columns));
  }

  Row unindented() {
    return from(indent);
  }

  /** Returns the row without spaces at either end. */
  Row trimmed() {
    return unindented().withoutTrailingSpace();
  }

  Row withoutTrailingSpace() {
    int last = length();
    while (last > indent && at(last - 1) == ' ') {
      last--;
    }
    return to(last);
  }

  String text() {
    return source.text.substring(start, end);
  }

  long lineNumber() {
    return source.line.number();
  }

  /** Returns the column of the first character, counted in the whole line. */
  int column() {
    return start + indent;
  }

  SourceSpan sourceSpan() {
    return sourceSpan(0, length());
  }

  SourceSpan passageOfFirst() {
    return sourceSpan(indent, indent + 1);
  }

  SourceSpan sourceSpan(int from, int to) {
    int typed = source.typedIndex.applyAsInt(start + from);
    return source.line.sourceSpan(
        typed, from == to ? typed : source.typedIndex.applyAsInt(start + to - 1) + 1);
  }
}
