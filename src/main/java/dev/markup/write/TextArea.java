package dev.markup.write;

import dev.markup.book.Alignment;
import dev.markup.book.Block;
import dev.markup.book.Columns;
import dev.markup.book.Look;
import dev.markup.book.Metadata;
import dev.markup.book.Page;
import java.util.List;
import java.util.Optional;

/**
 * Where and how text is being set on a page. Lengths are in points.
 *
 * @param look with a size in points
 * @param width of the page's text, or of the cell
 * @param start the indentation on the left
 * @param end the indentation on the right
 * @param steps how many times it has been indented
 */
public record TextArea(
    Page page, Look look, Alignment alignment, double width, double start, double end, int steps) {
  private static final double SMALLER = 0.85;
  private static final int STEPS_OF_ROOM = 4;

  /** Returns the area of a page's main text. */
  public static TextArea of(Page page) {
    return new TextArea(
        page, Look.NONE.atSize(page.typeSize()), Alignment.JUSTIFY, page.measure(), 0, 0, 0);
  }

  /** Returns the area of a page's notes. */
  public static TextArea ofNotes(Page page) {
    return of(page).atSize(page.typeSize() * SMALLER);
  }

  /** Returns the size of the type. */
  public double size() {
    return look.points(page.typeSize());
  }

  /** Returns the length of a line. */
  public double room() {
    return width - start - end;
  }

  /** Returns whether one more step of indentation leaves room for text. */
  public boolean canIndent() {
    return steps < Page.MOST_STEPS && room() > STEPS_OF_ROOM * page.step();
  }

  /** Returns this area indented by some steps on each side, if there is room. */
  public TextArea indented(double left, double right) {
    return canIndent()
        ? new TextArea(
            page,
            look,
            alignment,
            width,
            start + left * page.step(),
            end + right * page.step(),
            steps + 1)
        : this;
  }

  /** Returns this area with a look added. */
  public TextArea styled(Look inner) {
    return new TextArea(page, inner.within(look), alignment, width, start, end, steps);
  }

  /** Returns this area with another size of type. */
  public TextArea atSize(double points) {
    return styled(Look.NONE.atSize(points));
  }

  /** Returns this area with the smaller type of captions and tables. */
  public TextArea smaller() {
    return atSize(Math.min(size(), page.typeSize() * 0.92));
  }

  /** Returns this area with an alignment, unless that is inherited. */
  public TextArea aligned(Alignment inner) {
    return new TextArea(page, look, inner.within(alignment), width, start, end, steps);
  }

  /** Returns this area, ragged if it was justified. */
  public TextArea ragged() {
    return alignment == Alignment.JUSTIFY ? aligned(Alignment.LEFT) : this;
  }

  /** Returns the area of a header. */
  public TextArea ofHeading(int level) {
    Look type =
        level > 4 ? Look.of(Look.Effect.BOLD, Look.Effect.ITALIC) : Look.of(Look.Effect.BOLD);
    return styled(type).atSize(size() * page.headingScale(level)).ragged();
  }

  /** Returns the area of a line of the title page. */
  public TextArea ofCredit(Metadata.Credit credit) {
    TextArea centred = aligned(Alignment.CENTER);
    return switch (credit.field()) {
      case TITLE ->
          centred.styled(Look.of(Look.Effect.BOLD)).atSize(size() * (credit.isLong() ? 1.7 : 2.4));
      case SUBTITLE -> centred.styled(Look.of(Look.Effect.ITALIC)).atSize(size() * 1.35);
      case AUTHOR -> centred.atSize(size() * 1.35);
      default -> centred;
    };
  }

  /** Returns the area of verbatim lines, in type that shrinks a little to fit the longest. */
  public TextArea ofVerbatim(List<String> lines) {
    int longest = lines.stream().mapToInt(String::length).max().orElse(0);
    double fitting = room() / (Look.MONOSPACE_WIDTH * (longest + 3));
    return styled(Look.of(Look.Effect.MONOSPACE))
        .atSize(Math.max(size() * 0.66, Math.min(size() * 0.8, fitting)))
        .aligned(Alignment.LEFT);
  }

  /** Like {@link #ofVerbatim}, set in a little from the text. */
  public TextArea ofIndentedVerbatim(List<String> lines) {
    return indented(0.6, 0).ofVerbatim(lines);
  }

  /** Returns the area of a term or a description. */
  public TextArea ofEntry(Block.Entry entry) {
    return entry.isTerm() ? styled(Look.of(Look.Effect.BOLD)).ragged() : indented(1, 0);
  }

  /** Returns how a table is set here, if there is room for it. */
  public Optional<Columns.Grid> gridOf(Block.Table table) {
    return Columns.fit(table, room(), smaller().size());
  }

  /** Returns the area inside a cell, given its column's width. */
  public TextArea ofCell(Block.Cell cell, double column) {
    TextArea inside =
        new TextArea(
            page,
            look,
            cell.alignment().within(Alignment.LEFT),
            column - 2 * Columns.PADDING * size(),
            0,
            0,
            steps);
    return cell.isHeader() ? inside.styled(Look.of(Look.Effect.BOLD)) : inside;
  }
}
