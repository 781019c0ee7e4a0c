package dev.markup.write.book.rtf;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.DefinitionList;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ItemList;
import dev.markup.book.model.LocalizedLabel;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.Table;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.Style;
import dev.markup.layout.ContentsLine;
import dev.markup.layout.FlatLayoutFallback;
import dev.markup.layout.Keeps;
import dev.markup.layout.Listing;
import dev.markup.layout.Page;
import dev.markup.layout.TableLayout;
import dev.markup.layout.TextArea;
import dev.markup.report.Reporter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Prints blocks as RTF, which is a flat run of paragraphs. */
final class RtfBlocks implements Block.Visitor {
  private static final String BODY = "Body Text";
  private static final int MAX_HEADING_LEVEL = 9;
  private static final int MAX_NUMBER = 32_767;

  private final Book book;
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
    this.book = book;
    this.out = out;
    this.header = header;
    this.reporter = reporter;
    this.area = TextArea.of(page).ragged();
    this.paragraphs = new RtfParagraphs(out, header);
    this.inlines =
        new RtfInlines(
            out, header, paragraphs, this::printApart, new RtfPictures(book, reporter), page);
  }

  void printBook() {
    for (Metadata.TitleLine line : book.titlePage()) {
      double above =
          out.isInParagraph()
              ? area.page().emsAbove(line) * area.size()
              : area.page().spaceAboveTitle(book.titlePage());
      String name = line.field().key();
      line(
          name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
          area.ofTitleLine(line),
          RtfParagraphs.spacing(above, 0),
          List.of(line.text()));
    }
    for (Chapter chapter : book.chapters()) {
      if (out.isInParagraph() && !chapter.blocks().isEmpty()) {
        paragraphs.breakPage();
      }
      out.anchorAhead(chapter.attributes());
      print(chapter.blocks(), area, style);
    }
    paragraphs.endDocument(area);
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
    double gap =
        area.ems(paragraph.isBare() || inlines.isInNote() ? "item.space" : "paragraph.space");
    Attributes own = paragraph.attributes();
    // In a note, a cell or a quote, a styled p keeps the paragraph style of that place.
    boolean keepsStyle = !style.equals(BODY) && own.style() != null && !own.style().isAlias();
    line(
        keepsStyle ? style : RtfHeader.styleName(own, style),
        area.styled(own),
        RtfParagraphs.spacing(0, gap),
        paragraph.children());
  }

  @Override
  public void heading(Block.Heading heading) {
    int level = Math.min(heading.level(), MAX_HEADING_LEVEL);
    String spacing =
        RtfParagraphs.spacing(
                level == 1 ? area.ems("chapter.space-above") : area.spaceAboveHeading(level),
                area.ems(level == 1 ? "chapter.space-below" : "heading.space-below"))
            + (isEmptySection ? "" : "\\keepn")
            + "\\hyphpar0";
    Style configured = heading.attributes().style();
    String standard = heading.isInOutline() ? "heading " + level : "Minor Heading";
    line(
        configured != null && configured.isAlias() ? configured.name() : standard,
        area.ofHeading(level).styled(heading.attributes()),
        spacing + (heading.isInOutline() ? "\\outlinelevel" + (level - 1) : ""),
        heading.children());
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    Listing listing = Listing.of(verbatim, area);
    paragraphs.start(
        RtfHeader.styleName(verbatim.attributes(), "Source Code"),
        listing.area(),
        RtfParagraphs.spacing(area.ems("listing.space-above"), area.ems("listing.space-below"))
            + "\\hyphpar0"
            + (listing.isShort() ? "\\keep" : ""));
    out.code(
        listing.lines().stream()
            .map(line -> RtfWriter.escaped(line.toString()))
            .collect(Collectors.joining("\\line\n")));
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
    caption(table.caption(), table.attributes(), Alignment.CENTER, "\\keepn");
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
    caption(figure.caption(), figure.attributes(), side, "");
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
    line(
        "TOC Heading",
        area.ofHeading(1),
        RtfParagraphs.spacing(area.ems("chapter.space-above"), area.size()) + "\\keepn",
        List.of(Inline.Text.of(LocalizedLabel.CONTENTS.in(book.metadata()))));
    for (ContentsLine line : ContentsLine.of(book.outline(), area)) {
      paragraphs.start(
          "toc " + line.level(),
          line.area(),
          RtfParagraphs.spacing(line.spaceAbove(), 0)
              + "\\tqr\\tldot\\tx"
              + RtfWriter.twips(area.width() - area.end()));
      inlines.entry(line.entry(), line.area());
    }
  }

  private void caption(List<Inline> caption, Attributes owner, Alignment side, String keep) {
    if (!caption.isEmpty()) {
      line(
          "caption",
          area.smaller().styled(owner).aligned(side),
          RtfParagraphs.spacing(0, area.ems("caption.space")) + keep,
          caption);
    }
  }

  private void flushPending() {
    if (paragraphs.isPending()) {
      paragraphs.start(style, area, "");
    }
  }

  private void line(String lineStyle, TextArea line, String spacing, List<Inline> content) {
    paragraphs.start(lineStyle, line, spacing);
    inlines.printLine(content, line);
  }
}
