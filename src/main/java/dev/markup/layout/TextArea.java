package dev.markup.layout;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.DefinitionList;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.Table;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.TextStyle;
import dev.markup.book.theme.Theme;
import dev.markup.schema.Effect;

/**
 * Where and in what style text is being laid out on a page. Lengths are in points.
 *
 * <p>A node's configured style is applied after the theme's defaults, so an absolute size is exact,
 * and a relative one multiplies the default.
 *
 * @param style with an absolute size
 * @param width of the page's text, or of the cell
 * @param start the indentation on the left
 * @param end the indentation on the right
 * @param depth how many times it has been indented
 */
public record TextArea(
    Page page,
    TextStyle style,
    Alignment alignment,
    double width,
    double start,
    double end,
    int depth,
    Writing writing) {

  private static final int MIN_WIDTH_IN_INDENTS = 4;
  private static final int MAX_UPRIGHT_LEVEL = 4;
  private static final TextStyle BOLD = TextStyle.of(Effect.BOLD);

  /** Returns the area of a page's main text. */
  public static TextArea of(Page page) {
    return ofColumn(page, page.textWidth());
  }

  public static TextArea ofColumn(Page page, double width) {
    return new TextArea(
        page,
        TextStyle.NONE.atSize(page.fontSize()),
        Alignment.JUSTIFY,
        width,
        0,
        0,
        0,
        page.writing());
  }

  public static TextArea ofNotes(Page page) {
    return of(page).atSize(page.ems("note.size"));
  }

  /** Returns the font size. */
  public double size() {
    return style.points(page.fontSize());
  }

  /** Returns a length of the theme, in ems of this area's text. */
  public double ems(String key) {
    return size() * page.theme().number(key);
  }

  public double lineWidth() {
    return width - start - end;
  }

  /** Returns whether one more step of indentation leaves room for text. */
  public boolean canIndent() {
    return depth < Page.MAX_DEPTH && lineWidth() > MIN_WIDTH_IN_INDENTS * page.indent();
  }

  /** Returns this area indented by some steps on each side, if there is room. */
  public TextArea indented(double left, double right) {
    return inset(left * page.indent(), right * page.indent());
  }

  /** Like {@link #indented}, in points. */
  public TextArea inset(double left, double right) {
    return canIndent()
        ? new TextArea(page, style, alignment, width, start + left, end + right, depth + 1, writing)
        : this;
  }

  /** Returns this area with a share of its width. */
  public TextArea narrowed(double share) {
    return new TextArea(
        page, style, alignment, width, start, end + lineWidth() * (1 - share), depth, writing);
  }

  public TextArea atDepth(int other) {
    return new TextArea(page, style, alignment, width, start, end, other, writing);
  }

  public TextArea styled(TextStyle inner) {
    return inner.isEmpty()
        ? this
        : new TextArea(page, inner.within(style), alignment, width, start, end, depth, writing);
  }

  /** Returns this area with a node's configured style and its language. */
  public TextArea styled(Attributes attributes) {
    return styled(attributes.textStyle()).inLanguageOf(attributes);
  }

  public TextArea inLanguageOf(Attributes attributes) {
    Writing inner = writing.with(attributes);
    return inner.equals(writing)
        ? this
        : new TextArea(page, style, alignment, width, start, end, depth, inner);
  }

  /** Returns this area with a style of the theme. */
  public TextArea themed(String key) {
    return styled(page.theme().style(key));
  }

  public TextArea atSize(double points) {
    return styled(TextStyle.NONE.atSize(points));
  }

  /** Returns this area with the smaller font of captions and tables. */
  public TextArea smaller() {
    return atSize(Math.min(size(), page.ems("caption.size")));
  }

  /** Returns this area with an alignment, unless that is inherited. */
  public TextArea aligned(Alignment inner) {
    return new TextArea(page, style, inner.within(alignment), width, start, end, depth, writing);
  }

  /** Returns this area, left-aligned if it was justified. */
  public TextArea ragged() {
    return alignment == Alignment.JUSTIFY ? aligned(Alignment.LEFT) : this;
  }

  /** Returns a span's style, scaled if it starts inline code. */
  public TextStyle withCodeSize(TextStyle span) {
    return span.has(Effect.MONOSPACE) && !style.has(Effect.MONOSPACE)
        ? scaled(span, "code.size")
            .within(
                TextStyle.ofColor(style.color().isEmpty() ? page.theme().color("code.color") : ""))
        : span;
  }

  /** Returns a style, scaled if it starts a subscript or a superscript. */
  public TextStyle withScriptSize(TextStyle inner) {
    return inner.isShifted() && !style.isShifted() ? scaled(inner, "script.size") : inner;
  }

  private TextStyle scaled(TextStyle inner, String key) {
    return inner.within(TextStyle.ofScale(page.theme().number(key)));
  }

  public TextArea ofHeading(int level) {
    TextArea line =
        themed(level <= 1 ? "chapter.style" : "heading.style")
            .styled(level > MAX_UPRIGHT_LEVEL ? TextStyle.of(Effect.ITALIC) : TextStyle.NONE)
            .atSize(ems(Theme.headingSizeKey(level)));
    return level <= 1 ? line.alignedAsOpening(level) : line.ragged();
  }

  /** Returns the area of a line such as "Chapter 2". */
  public TextArea ofOpeningLabel(int level) {
    return themed("chapter.label-style").atSize(ems("chapter.label-size")).alignedAsOpening(level);
  }

  private TextArea alignedAsOpening(int level) {
    return ragged().alignment == Alignment.LEFT
        ? aligned(page.theme().alignment(level == 0 ? "part.align" : "chapter.align"))
        : this;
  }

  /** Returns the space at the top of the first page of a part or a chapter. */
  public double spaceAboveOpening(int level) {
    return level == 0
        ? page.textHeight() / 4
        : Math.min(ems("chapter.space-above"), page.textHeight() / 3);
  }

  /** Returns the area of a caption. */
  public TextArea ofCaption() {
    TextArea caption = smaller().themed("caption.style");
    return alignment == Alignment.JUSTIFY
        ? caption.aligned(page.theme().alignment("caption.align"))
        : caption;
  }

  /** Returns the space above a heading that starts no chapter. */
  public double spaceAboveHeading(int level) {
    return ems(level <= 2 ? "heading.space-above" : "subheading.space-above");
  }

  /** Returns the area of a term or a description. */
  public TextArea ofEntry(DefinitionList.Entry entry) {
    return (entry.isTerm() ? styled(BOLD).ragged() : indented(1, 0)).styled(entry.attributes());
  }

  /** Returns the area of a list's items, which leaves room for the widest label. */
  public TextArea ofItems(ItemList list) {
    double steps =
        list.isNumbered()
            ? list.children().stream().mapToDouble(item -> stepsFor(item.number())).max().orElse(1)
            : 1;
    return indented(steps, 0);
  }

  /** Returns the steps of indentation that a number needs as a label. */
  public double stepsFor(int number) {
    int digits = Integer.toString(number).length();
    double width = size() * (digits * 0.5 + 0.3) + ems("item.label-gap");
    return Math.max(Math.max(1, 0.45 + 0.3 * digits), width / page.indent());
  }

  /** Returns the area inside a cell, given its column's width. */
  public TextArea ofCell(Table.Cell cell, double column) {
    double inside = column - 2 * ems("cell.padding");
    return new TextArea(
            page, style, cell.alignment().within(Alignment.LEFT), inside, 0, 0, depth, writing)
        .styled(cell.isHeader() ? page.theme().style("table.head-style") : TextStyle.NONE);
  }
}
