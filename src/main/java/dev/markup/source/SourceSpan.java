package dev.markup.source;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.util.function.Consumer;

/**
 * A span of one top-level block, stored as two positions rather than a copy.
 *
 * @param first the line where it starts
 * @param start the index of its first character in that line
 * @param last the line where it ends
 * @param end the index after its last character in that line
 */
public record SourceSpan(Line first, int start, Line last, int end) {
  /** Returns the source span from the start of this one to the end of a later one. */
  public SourceSpan through(SourceSpan later) {
    return new SourceSpan(first, start, later.last, later.end);
  }

  /** Returns whether another source span starts where this one ends. */
  public boolean touches(SourceSpan next) {
    return last.offsetOf(end) == next.offset();
  }

  /** Returns the empty source span at this one's start. */
  public SourceSpan startPoint() {
    return first.sourceSpan(start, start);
  }

  /** Returns the empty source span at this one's end. */
  public SourceSpan endPoint() {
    return last.sourceSpan(end, end);
  }

  /** Returns this source span without some characters of its first and last line. */
  public SourceSpan without(int leading, int trailing) {
    return new SourceSpan(first, start + leading, last, end - trailing);
  }

  /** Returns the input offset of the start. */
  public long offset() {
    return first.offsetOf(start);
  }

  /** Returns the number of characters as typed, line ends included. */
  public int length() {
    return (int) (last.offsetOf(end) - offset());
  }

  public char[] toCharArray() {
    return last.copy(offset(), last.offsetOf(end));
  }

  /** Returns the characters as typed. */
  public String text() {
    return first.number() == last.number()
        ? first.subSequence(start, end)
        : new String(toCharArray());
  }

  public Range range() {
    return rangeThrough(this);
  }

  /** Returns the range from the start of this one to the end of a later one. */
  public Range rangeThrough(SourceSpan later) {
    return new Range(
        first.origin().file(),
        numberOf(first),
        first.column(start),
        numberOf(later.last),
        later.last.column(later.end),
        first.origin().input());
  }

  /** Returns a diagnostic that points at this source span and quotes its first line. */
  public Diagnostic diagnostic(Code code, String message, String fix) {
    return new Diagnostic(code.severity(), code, message, fix, range(), first.excerptAround(start));
  }

  /** Returns a reporter that adds the excerpts for the nodes of this span. */
  public Reporter reporterTo(Consumer<Diagnostic> listener) {
    return new ExcerptReporter(this, listener, listener);
  }

  // Streamed input has no size limit, so it can have more lines than a range can count.
  private static int numberOf(Line line) {
    return (int) Math.min(line.number(), Integer.MAX_VALUE);
  }
}
