package dev.markup.read.markdown;

import dev.markup.schema.Nesting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows of one container without its prefix, and what starts at each. */
final class Region {
  final Kind kind;

  /** The nesting of the blocks that stand here. */
  final Nesting nesting;

  final Survey survey;
  private final List<Row> rows;
  private final boolean hasDescription;

  /** Where a region lies, which decides what it can hold. */
  enum Kind {
    /** The document, or HTML's content at its level. Only these hold definitions. */
    OUTERMOST,
    /** A quote or a note, outside any list. */
    INNER,
    /** Anywhere in an item. A list can interrupt a paragraph here. */
    IN_LIST,
    /** A tight item. It holds only text, lists, fenced code and HTML. */
    TIGHT;

    /** Returns the kind of a quote that lies in a region of this kind. */
    Kind inner() {
      return this == OUTERMOST || this == INNER ? INNER : IN_LIST;
    }
  }

  Region(List<Row> rows, Kind kind, Nesting nesting) {
    this.rows = rows;
    this.kind = kind;
    this.nesting = nesting;
    this.survey = new Survey(rows);
    this.hasDescription = Row.any(rows, Lead::isDescription);
  }

  /**
   * Returns the content of an item or a description. Its lines lose one level of indentation, in
   * which the marker counts as spaces.
   */
  static Region ofMember(List<Row> member, int afterMarker, boolean isApart, Nesting nesting) {
    boolean isLoose = isApart || Row.any(member, Row::isBlank);
    Row first = member.get(0);
    int text = first.afterRun(' ', afterMarker);
    Row opening = first.from(isLoose ? Math.min(text, Math.max(afterMarker, Row.TAB)) : text);
    return new Region(
        outdented(opening, member, Row.TAB), isLoose ? Kind.IN_LIST : Kind.TIGHT, nesting);
  }

  /** Returns rows with another in place of the first, and the rest moved left by some columns. */
  static List<Row> outdented(Row opening, List<Row> rows, int columns) {
    List<Row> moved = new ArrayList<>(rows.size());
    moved.add(opening);
    for (Row row : rows.subList(1, rows.size())) {
      moved.add(row.outdented(columns));
    }
    return moved;
  }

  int size() {
    return rows.size();
  }

  Row row(int at) {
    return rows.get(at);
  }

  List<Row> rows(int from, int to) {
    return rows.subList(from, to);
  }

  /** Without one, no paragraph need be searched for its end to tell if it is terms. */
  boolean hasDescription() {
    return hasDescription;
  }

  boolean isTight() {
    return kind == Kind.TIGHT;
  }

  /** Returns whether a row is there, and does not start inside fenced code or HTML. */
  boolean isFree(int at) {
    return at < size() && !survey.covers(at);
  }

  /** Returns whether a row is free, and passes a test. */
  boolean has(int at, Predicate<Row> test) {
    return isFree(at) && test.test(row(at));
  }

  /** Returns the first row from one on that is not a blank between blocks. */
  int afterBlanks(int from) {
    int at = from;
    while (has(at, Row::isBlank)) {
      at++;
    }
    return at;
  }

  /** Tells whether a container takes a free row that is not blank. */
  @FunctionalInterface
  interface Claim {
    boolean takes(int at, boolean isAfterBlank);
  }

  /** Returns the row after the last one, blanks aside, of a container that starts at a row. */
  int endOfContainer(int start, Claim claim) {
    int end = start + 1;
    int next = afterBlanks(end);
    while (next < size()
        && (survey.covers(next) || (!interrupts(next) && claim.takes(next, next > end)))) {
      end = next + 1;
      next = afterBlanks(end);
    }
    return end;
  }

  /** Returns whether a free row starts a block beside an open container, and is no lazy line. */
  boolean interrupts(int at) {
    return row(at).indent() == 0 ? startsLeaf(at) : !isTight() && Lead.isRule(row(at));
  }

  /**
   * Returns the row after a paragraph that starts at one, or the first in it that passes a test.
   */
  int endOfParagraph(int start, Predicate<Row> cutsShort) {
    int at = start + 1;
    while (at < size() && (survey.covers(at) || !(endsParagraph(at) || cutsShort.test(row(at))))) {
      at++;
    }
    return at;
  }

  /** Returns whether a list starts at a row. A marker with no text needs another item below it. */
  boolean startsList(int at) {
    return has(at, Lead::isItem)
        && (!row(at).from(Lead.afterMarker(row(at))).isBlank() || has(at + 1, Lead::isItem));
  }

  /** Like {@link #startsList}, for a row that has text right above it. */
  boolean startsInnerList(int at) {
    return kind.inner() == Kind.IN_LIST && startsList(at);
  }

  /** Returns whether a quote starts at a row. A sign with no text needs another below it. */
  boolean startsQuote(int at) {
    return !isTight()
        && has(at, Lead::isQuote)
        && (row(at).trimmed().length() > 1 || has(at + 1, Lead::isQuote));
  }

  /** Returns whether a row is a header's text. It may start with a number, but no other marker. */
  boolean isUnderlined(int at) {
    Row row = row(at);
    return has(at + 1, Lead::isUnderline)
        && !Lead.isQuote(row)
        && !(Lead.isItem(row) && !Lead.isNumbered(row));
  }

  /** Returns whether a free row starts a block that needs no blank line above it. */
  boolean startsLeaf(int at) {
    return survey.startsBlock(at)
        || (!isTight()
            && (Lead.hashes(row(at)) > 0
                || Lead.isRule(row(at))
                || isUnderlined(at)
                || Tables.startsAt(this, at)));
  }

  private boolean endsParagraph(int at) {
    return row(at).isBlank()
        || survey.followsHtml(at)
        || startsLeaf(at)
        || startsQuote(at)
        || startsInnerList(at);
  }
}
