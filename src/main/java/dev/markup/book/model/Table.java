package dev.markup.book.model;

import dev.markup.book.style.Alignment;
import dev.markup.tree.Range;
import java.util.List;
import java.util.stream.Stream;

/** A table of at least one row. Only its first row group can be a head. */
public record Table(Attributes attributes, List<Inline> caption, List<RowGroup> groups, Range range)
    implements Block {
  private static final int MAX_REPEATED_ROWS = 3;

  /**
   * Rows that belong together.
   *
   * @param tag {@code thead}, {@code tbody}, or empty if these are all of the table's rows
   */
  public record RowGroup(Attributes attributes, String tag, List<Row> children)
      implements BookNode {}

  /** A row of at least one cell, each at the index of its column. Rows may differ in length. */
  public record Row(Attributes attributes, List<Cell> children) implements BookNode {
    /** Returns how many columns the cell at an index takes on a page, where none spans rows. */
    public int widthAt(int index) {
      int end = index + 1;
      while (end < children.size() && children.get(end).span.equals(Span.FROM_LEFT)) {
        end++;
      }
      return end - index;
    }
  }

  /** How many columns and rows a cell takes. A blank one that another covers has none of either. */
  public record Span(int columns, int rows) {
    public static final Span ONE = new Span(1, 1);
    public static final Span FROM_LEFT = new Span(0, 1);
    public static final Span FROM_ABOVE = new Span(1, 0);

    public boolean isCovered() {
      return columns == 0 || rows == 0;
    }
  }

  /**
   * A cell.
   *
   * @param text its words without their notes, for estimating its width
   */
  public record Cell(
      Attributes attributes,
      boolean isHeader,
      Alignment alignment,
      List<Block> children,
      String text,
      Span span)
      implements BookNode {
    private static final int MAX_REPEATED_LENGTH = 80;

    public static Cell blank(Span span) {
      return new Cell(Attributes.NONE, false, Alignment.INHERITED, List.of(), "", span);
    }

    public Cell withSpan(Span other) {
      return new Cell(attributes, isHeader, alignment, children, text, other);
    }

    /** Returns its content on one line, to be printed again elsewhere. A long one is cut short. */
    public List<Inline> label() {
      return text.length() <= MAX_REPEATED_LENGTH
              && children.size() == 1
              && children.get(0) instanceof Block.Paragraph only
              && only.children().size() <= MAX_REPEATED_LENGTH
          ? InlineCopier.of(only.children())
          : List.of(Inline.Text.of(PlainText.shortened(text, MAX_REPEATED_LENGTH)));
    }

    /** A note must not be printed again on each page. */
    private boolean isRepeatable() {
      return text.length() <= MAX_REPEATED_LENGTH && !anyMatch(Inline.NoteMark.class::isInstance);
    }
  }

  public List<Row> rows() {
    return groups.stream().flatMap(group -> group.children.stream()).toList();
  }

  /**
   * Returns the number of rows in the head: a {@code thead}, or the header cells that a first row
   * spans.
   */
  public int headRows() {
    RowGroup first = groups.get(0);
    if (first.tag.equals("thead")) {
      return first.children.size();
    }
    int spanned =
        first.children.get(0).children.stream().mapToInt(cell -> cell.span.rows).max().orElse(1);
    return (int)
        first.children.stream()
            .limit(spanned)
            .takeWhile(
                row ->
                    row.children.stream().allMatch(cell -> cell.isHeader || cell.span.isCovered()))
            .count();
  }

  /** Returns the number of rows to repeat on each page: the head, if it is small and has a body. */
  public int repeatedRows() {
    int count = headRows();
    List<Row> first = groups.get(0).children;
    boolean hasBody = groups.size() > 1 || first.size() > count;
    boolean isSmall =
        count <= MAX_REPEATED_ROWS
            && first.subList(0, count).stream()
                .flatMap(row -> row.children.stream())
                .allMatch(Cell::isRepeatable);
    return hasBody && isSmall ? count : 0;
  }

  @Override
  public List<BookNode> children() {
    return Stream.<BookNode>concat(caption.stream(), groups.stream()).toList();
  }

  @Override
  public void accept(Visitor visitor) {
    visitor.table(this);
  }
}
