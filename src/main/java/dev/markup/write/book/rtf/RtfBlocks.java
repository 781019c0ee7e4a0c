package dev.markup.write.book.rtf;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.DefinitionList;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.Table;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.Style;
import dev.markup.layout.BoxLayout;
import dev.markup.layout.FlatLayoutFallback;
import dev.markup.layout.FormulaSize;
import dev.markup.layout.Keeps;
import dev.markup.layout.Page;
import dev.markup.layout.TableLayout;
import dev.markup.layout.TextArea;
import dev.markup.report.Reporter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints blocks as RTF, which is a flat run of paragraphs. */
final class RtfBlocks implements Block.Visitor {
  private static final String BODY = "Body Text";

  private static final int MAX_NUMBER = 32_767;

  private final RtfHeadings headings;
  private final RtfDisplays displays;
  private final RtfWriter out;
  private final RtfHeader header;
  private final RtfParagraphs paragraphs;
  private final RtfInlines inlines;
  private final Reporter reporter;
  private TextArea area;
  private String style = BODY;
  private boolean isEmptySection;
  private RtfLists.@Nullable Level listLevel;

  RtfBlocks(Book book, Page page, RtfWriter out, RtfHeader header, Reporter reporter) {

    this.out = out;
    this.header = header;
    this.reporter = reporter;
    this.area =
        page.theme().is("text.align", "justify") ? TextArea.of(page) : TextArea.of(page).ragged();
    this.paragraphs = new RtfParagraphs(out, header);
    this.inlines =
        new RtfInlines(
            out, header, paragraphs, this::printApart, new RtfPictures(book, reporter), page);
    this.displays = new RtfDisplays(out, header, paragraphs, inlines);
    this.headings = new RtfHeadings(book, out, header, paragraphs, inlines);
  }

  RtfParagraphs paragraphs() {
    return paragraphs;
  }

  void chapter(Chapter chapter) {
    out.anchorAhead(chapter.attributes());
    print(chapter.blocks(), area, style);
  }

  /** Prints the blocks of a note or a cell, whose lists are no part of one around them. */
  private void printApart(List<Block> blocks, TextArea inner, String innerStyle) {
    RtfLists.Level outer = listLevel;
    listLevel = null;
    print(blocks, inner, innerStyle);
    listLevel = outer;
  }

  private void print(List<Block> blocks, TextArea inner, String innerStyle) {
    TextArea outer = area;
    String outerStyle = style;
    area = inner;
    style = innerStyle;
    for (int i = 0; i < blocks.size(); i++) {
      Block block = blocks.get(i);
      isEmptySection = Keeps.isEmptySection(blocks, i);
      out.anchorAhead(block.attributes());
      block.accept(this);
    }
    area = outer;
    style = outerStyle;
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    double indent = style.equals(BODY) ? area.ems("paragraph.first-line-indent") : 0;
    double gap =
        indent > 0
            ? 0
            : area.ems(paragraph.isBare() || inlines.isInNote() ? "item.space" : "paragraph.space");
    boolean follows = paragraphs.lastStyle().equals(BODY);
    Attributes own = paragraph.attributes();
    // In a note, a cell or a quote, a styled p keeps the paragraph style of that place.
    boolean keepsStyle = !style.equals(BODY) && own.style() != null && !own.style().isAlias();
    line(
        keepsStyle ? style : RtfHeader.styleName(own, style),
        area.styled(own),
        RtfParagraphs.spacing(indent > 0 && !follows ? area.ems("block.space") : 0, gap)
            + (indent > 0 ? "\\fi" + RtfWriter.twips(follows ? indent : 0) : ""),
        paragraph.children());
  }

  @Override
  public void heading(Block.Heading heading) {
    headings.heading(heading, area, isEmptySection);
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    caption(
        verbatim.caption(), verbatim.attributes().withoutStyle(), Alignment.INHERITED, "\\keepn");
    displays.listing(verbatim, area);
  }

  @Override
  public void equation(Block.Equation equation) {
    FormulaSize.checkWidth(equation, area, reporter);
    displays.equation(equation, area);
  }

  @Override
  public void referenceList(ReferenceList list) {
    displays.referenceList(list, area);
  }

  @Override
  public void quote(Block.Quote quote) {
    print(
        quote.children(),
        area.indented(1, 1).styled(quote.attributes()),
        RtfHeader.styleName(quote.attributes(), "Quote"));
  }

  @Override
  public void group(Block.Group group) {
    Style own = group.style();
    print(
        group.children(),
        area.styled(own.text()).styled(group.attributes()).aligned(group.alignment()),
        RtfHeader.styleName(group.attributes(), own.isNamed() ? own.name() : style));
  }

  @Override
  public void itemList(ItemList list) {
    flushPending();
    TextArea inner = area.styled(list.attributes()).ofItems(list);
    RtfLists.Level outer = listLevel;
    RtfLists.Level level = null;
    int expected = Integer.MIN_VALUE;
    for (ItemList.Item item : list.children()) {
      String label = list.labelOf(item, area.depth());
      boolean isCounted = list.isNumbered() && item.number() >= 0 && item.number() <= MAX_NUMBER;
      boolean restarts = isCounted && item.number() != expected;
      level =
          level == null || restarts ? header.lists().open(outer, list, item, label) : level.next();
      listLevel = level;
      expected = isCounted ? item.number() + 1 : Integer.MIN_VALUE;
      String hang = "\\fi" + -RtfWriter.twips(inner.start() - area.start());
      String text = RtfWriter.escaped(label) + "\\tab";
      out.anchorAhead(item.attributes());
      paragraphs.labelled(
          isCounted || !list.isNumbered()
              ? hang + level.controlWords() + "{\\listtext " + text + "}"
              : hang + "{" + text + "}",
          inner,
          () ->
              print(
                  item.children(),
                  inner.styled(item.attributes()),
                  RtfHeader.styleName(
                      item.attributes(),
                      RtfHeader.styleName(list.attributes(), "List Paragraph"))));
    }
    listLevel = outer;
  }

  @Override
  public void definitionList(DefinitionList list) {
    for (DefinitionList.Entry entry : list.children()) {
      out.anchorAhead(entry.attributes());
      print(
          entry.children(),
          area.styled(list.attributes()).ofEntry(entry),
          RtfHeader.styleName(entry.attributes(), entry.isTerm() ? "Term" : "Definition"));
    }
  }

  @Override
  public void table(Table table) {
    // Word processors differ over a table in a cell or a note, and some drop it.
    List<TableLayout> parts =
        paragraphs.isInCell() || inlines.isInNote() ? List.of() : TableLayout.fit(table, area);
    if (parts.isEmpty()) {
      print(
          FlatLayoutFallback.table(table, "RTF", reporter), area.styled(table.attributes()), style);
      return;
    }
    caption(table.caption(), table.attributes(), Alignment.INHERITED, "\\keepn");
    flushPending();
    for (TableLayout part : parts) {
      new RtfTable(out, paragraphs, this::printApart, part).print();
      // It keeps the next table apart, and adds space before what follows.
      paragraphs.start("After Table", area.atSize(area.ems("table.space")), "");
    }
  }

  @Override
  public void figure(Block.Figure figure) {
    Alignment side = figure.side().within(Alignment.CENTER);
    line(
        "Figure",
        area.aligned(side).styled(figure.attributes()),
        RtfParagraphs.spacing(area.ems("figure.space"), area.ems("figure.space-below"))
            + (figure.caption().isEmpty() ? "" : "\\keepn"),
        List.of(figure.content()));
    caption(figure.caption(), figure.attributes(), figure.side(), "");
  }

  @Override
  public void rule(Block.Rule rule) {
    String spacing = RtfParagraphs.spacing(area.ems("rule.space-above"), area.ems("rule.space"));
    if (rule.isDivider()) {
      line(
          "Divider",
          area.aligned(Alignment.CENTER).styled(rule.attributes()),
          spacing,
          List.of(Inline.Text.of(Block.Rule.DIVIDER)));
    } else {
      line("Rule", area.atSize(2), spacing + "\\brdrb\\brdrs\\brdrw10", List.of());
    }
  }

  @Override
  public void contents(Block.Contents contents) {
    headings.contents(contents, area);
  }

  @Override
  public void box(Block.Box box) {
    BoxLayout layout = BoxLayout.of(box, area);
    paragraphs.framed(
        box.style().frame(),
        layout.padding(),
        area,
        () -> {
          if (!box.title().isEmpty()) {
            line(
                "Box Title",
                layout.ofTitle(),
                RtfParagraphs.spacing(0, area.ems("item.space")) + "\\keepn",
                box.title());
          }
          print(box.blocks(), layout.inside(), box.style().name());
        });
  }

  private void caption(List<Inline> caption, Attributes owner, Alignment side, String keep) {
    if (!caption.isEmpty()) {
      line(
          "caption",
          area.ofCaption()
              .styled(owner)
              .aligned(side.within(area.page().theme().alignment("caption.align"))),
          RtfParagraphs.spacing(
                  keep.isEmpty() || !area.page().theme().isDesigned()
                      ? 0
                      : area.ems("caption.space"),
                  area.ems("caption.space"))
              + keep,
          caption);
    }
  }

  private void flushPending() {
    if (paragraphs.isPending()) {
      paragraphs.start(style, area, "");
    }
  }

  void line(String lineStyle, TextArea line, String spacing, List<Inline> content) {
    paragraphs.start(lineStyle, line, spacing);
    inlines.printLine(content, line);
  }
}
