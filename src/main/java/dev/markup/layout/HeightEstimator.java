package dev.markup.layout;

import dev.markup.book.model.Anchor;
import dev.markup.book.model.Block;
import dev.markup.book.model.CodeLine;
import dev.markup.book.model.DefinitionList;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.Link;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Table;
import java.util.List;
import java.util.function.IntFunction;

/** Estimates how tall some blocks are, in points. */
public final class HeightEstimator implements Block.Visitor, Inline.Visitor {
  private static final double LINE_HEIGHT = 1.2;

  private final TextArea area;
  private final double line;
  private double height;

  private HeightEstimator(TextArea area) {
    this.area = area;
    this.line = area.size() * LINE_HEIGHT;
  }

  /** {@code cellArea} gives the area inside each cell by its column. */
  static double heightOf(Table.Row row, IntFunction<TextArea> cellArea) {
    double tallest = cellArea.apply(0).size() * LINE_HEIGHT;
    for (int i = 0; i < row.children().size(); i += row.widthAt(i)) {
      Table.Cell cell = row.children().get(i);
      tallest =
          Math.max(tallest, heightOf(cell.children(), cellArea.apply(i).styled(cell.attributes())));
    }
    return tallest;
  }

  public static double heightOf(List<Block> blocks, TextArea area) {
    double sum = 0;
    for (Block block : blocks) {
      HeightEstimator estimator = new HeightEstimator(area.styled(block.attributes()));
      block.accept(estimator);
      sum += estimator.height;
    }
    return sum;
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    height += line;
    visitAll(paragraph.children());
  }

  @Override
  public void heading(Block.Heading heading) {
    height += 2 * line;
    visitAll(heading.children());
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    List<CodeLine> lines = verbatim.lines();
    height += lines.size() * line;
    lines.forEach(code -> addText(code.withoutTabs().text()));
  }

  @Override
  public void quote(Block.Quote quote) {
    height += line + heightOf(quote.children(), area.indented(1, 1));
  }

  @Override
  public void group(Block.Group group) {
    height += line + heightOf(group.children(), area.styled(group.style().text()));
  }

  @Override
  public void itemList(ItemList list) {
    list.children()
        .forEach(item -> height += line + heightOf(item.children(), area.indented(1, 0)));
  }

  @Override
  public void definitionList(DefinitionList list) {
    list.children().forEach(entry -> height += heightOf(entry.children(), area.indented(1, 0)));
  }

  @Override
  public void table(Table table) {
    for (Table.Row row : table.rows()) {
      row.children()
          .forEach(cell -> height += line + heightOf(cell.children(), area.indented(1, 0)));
    }
  }

  @Override
  public void figure(Block.Figure figure) {
    height += 2 * line;
    visitAll(figure.children());
  }

  @Override
  public void rule(Block.Rule rule) {
    height += 2 * line;
  }

  @Override
  public void contents(Block.Contents contents) {
    height += 2 * line;
  }

  @Override
  public void text(Inline.Text text) {
    addText(text.text());
  }

  @Override
  public void span(Inline.Span span) {
    HeightEstimator inner =
        new HeightEstimator(area.styled(span.style().text()).styled(span.attributes()));
    inner.visitAll(span.children());
    height += inner.height;
  }

  @Override
  public void internalLink(Link link, Anchor target) {
    visitAll(link.children());
  }

  @Override
  public void externalLink(Link link, String url) {
    visitAll(link.children());
  }

  @Override
  public void noteMark(Inline.NoteMark mark) {}

  @Override
  public void picture(Inline.Picture picture) {
    height += picture.image() == null ? 0 : PictureSize.of(picture, area, false).height();
  }

  @Override
  public void lineBreak() {
    height += line;
  }

  @Override
  public void raw(String code) {}

  private void addText(String text) {
    height += line * text.length() * TextWidth.CHARACTER * area.size() / area.lineWidth();
  }

  @Override
  public void box(Block.Box box) {
    height += 3 * line + heightOf(box.blocks(), BoxLayout.of(box, area).inside());
  }

  @Override
  public void pageNumber(Anchor target) {
    addText("000");
  }

  @Override
  public void equation(Block.Equation equation) {
    height += 2 * line;
    visitAll(equation.children());
  }

  @Override
  public void referenceList(ReferenceList list) {
    for (ReferenceList.Entry entry : list.children()) {
      height += line;
      visitAll(entry.children());
    }
  }

  @Override
  public void maths(Inline.Maths maths) {
    addText(maths.formula().text().get());
    height += line * maths.formula().latex().split("\\\\\\\\|frac", -1).length - line;
  }
}
