package dev.markup.write.book.rtf;

import dev.markup.book.Alignment;
import dev.markup.book.Block;
import dev.markup.book.Book;
import dev.markup.book.Chapter;
import dev.markup.book.Columns;
import dev.markup.book.Inline;
import dev.markup.book.Medium;
import dev.markup.book.Metadata;
import dev.markup.book.Page;
import dev.markup.book.Style;
import dev.markup.book.Term;
import dev.markup.report.Reporter;
import dev.markup.write.ContentsLine;
import dev.markup.write.TextArea;
import dev.markup.write.Unrolled;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints blocks as RTF, which is a flat run of paragraphs. */
final class RtfBlocks implements Block.Visitor {
  private static final int DEEPEST_HEADING = 9;
  private static final int LARGEST_NUMBER = 32_767;

  private final Book book;
  private final Rtf out;
  private final Header header;
  private final RtfParagraphs paragraphs;
  private final RtfSpans spans;
  private final Reporter reporter;
  private TextArea area;
  private String style = "Body Text";

  RtfBlocks(Book book, Rtf out, Header header, Reporter reporter) {
    this.book = book;
    this.out = out;
    this.header = header;
    this.reporter = reporter;
    this.area = TextArea.of(Page.of(book)).ragged();
    this.paragraphs = new RtfParagraphs(out, header);
    this.spans = new RtfSpans(out, header, paragraphs, this, area);
  }

  void printBook() {
    for (Metadata.Credit credit : book.titlePage()) {
      double above =
          out.isInParagraph()
              ? credit.spaceAbove() * area.size()
              : area.page().titleDrop(book.titlePage());
      String name = credit.field().key();
      line(
          name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
          area.ofCredit(credit),
          RtfParagraphs.spacing(above, 0),
          List.of(credit.words()));
    }
    for (Chapter chapter : book.chapters()) {
      if (out.isInParagraph() && !chapter.blocks().isEmpty()) {
        paragraphs.breakPage();
      }
      out.anchorAhead(chapter.start());
      print(chapter.blocks(), area, style);
    }
    out.placeAnchors();
    out.endParagraph();
  }

  void print(List<Block> blocks, TextArea inner, String innerStyle) {
    TextArea outer = area;
    String outerStyle = style;
    area = inner;
    style = innerStyle;
    for (Block block : blocks) {
      out.anchorAhead(block.attributes());
      block.accept(this);
    }
    area = outer;
    style = outerStyle;
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    double gap = area.size() * (paragraph.isBare() || spans.isInNote() ? 0.25 : 0.55);
    line(style, area, RtfParagraphs.spacing(0, gap), paragraph.content());
  }

  @Override
  public void heading(Block.Heading heading) {
    int level = Math.min(heading.level(), DEEPEST_HEADING);
    String spacing =
        RtfParagraphs.spacing(
                area.size() * (level == 1 ? 3 : 1.2), area.size() * (level == 1 ? 1.6 : 0.5))
            + "\\keepn\\hyphpar0";
    line(
        heading.isInOutline() ? "heading " + level : "Minor Heading",
        area.ofHeading(level),
        spacing + (heading.isInOutline() ? "\\outlinelevel" + (level - 1) : ""),
        heading.content());
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    List<String> lines = verbatim.lines();
    paragraphs.start(
        "Source Code",
        area.ofIndentedVerbatim(lines),
        RtfParagraphs.spacing(area.size() * 0.2, area.size() * 0.7)
            + "\\hyphpar0"
            + (verbatim.isShort() ? "\\keep" : ""));
    out.code(lines.stream().map(Rtf::escaped).collect(Collectors.joining("\\line\n")));
  }

  @Override
  public void quote(Block.Quote quote) {
    print(quote.blocks(), area.indented(1, 1), "Quote");
  }

  @Override
  public void group(Block.Group group) {
    Style own = group.style();
    print(
        group.blocks(),
        area.styled(own.look()).aligned(group.alignment()),
        own.isNamed() ? own.name() : style);
  }

  @Override
  public void items(Block.Items list) {
    flushAwaited();
    TextArea inner = area.indented(list.stepsForLabels(), 0);
    int number = 0;
    int expected = Integer.MIN_VALUE;
    for (Block.Item item : list.items()) {
      String label = list.labelOf(item, area.steps());
      boolean isCounted =
          list.isNumbered() && item.number() >= 0 && item.number() <= LARGEST_NUMBER;
      if (!list.isNumbered()) {
        number = header.bulletedList(label);
      } else if (isCounted && item.number() != expected) {
        number = header.numberedList(item.number());
      }
      expected = isCounted ? item.number() + 1 : Integer.MIN_VALUE;
      String hang = "\\fi" + -Rtf.twips(inner.start() - area.start());
      String text = Rtf.escaped(label) + "\\tab";
      out.anchorAhead(item.attributes());
      paragraphs.labelled(
          isCounted || !list.isNumbered()
              ? hang + "\\ls" + number + "\\ilvl0{\\listtext " + text + "}"
              : hang + "{" + text + "}",
          inner,
          () -> print(item.blocks(), inner, "List Paragraph"));
    }
  }

  @Override
  public void definitions(Block.Definitions list) {
    for (Block.Entry entry : list.entries()) {
      out.anchorAhead(entry.attributes());
      print(entry.blocks(), area.ofEntry(entry), entry.isTerm() ? "Term" : "Definition");
    }
  }

  @Override
  public void table(Block.Table table) {
    // Word processors differ over a table in a cell or a note, and some drop it.
    Columns.Grid grid =
        paragraphs.isInCell() || spans.isInNote() ? null : area.gridOf(table).orElse(null);
    if (grid == null) {
      print(Unrolled.table(table, Medium.RTF, reporter), area, style);
      return;
    }
    caption(table.caption(), Alignment.CENTER, "\\keepn");
    flushAwaited();
    new RtfTable(out, paragraphs, this, area.atSize(grid.typeSize()), grid.widths()).print(table);
    // It keeps the next table apart, and sets off what follows.
    paragraphs.start("After Table", area.atSize(area.size() * 0.7), "");
  }

  @Override
  public void figure(Block.Figure figure) {
    Alignment side = figure.side().within(Alignment.CENTER);
    line(
        "Figure",
        area.aligned(side),
        RtfParagraphs.spacing(area.size() * 0.5, area.size() * 0.4)
            + (figure.caption().isEmpty() ? "" : "\\keepn"),
        List.of(figure.content()));
    caption(figure.caption(), side, "");
  }

  @Override
  public void rule(Block.Rule rule) {
    String spacing = RtfParagraphs.spacing(area.size() * 0.4, area.size());
    if (rule.isDivider()) {
      line(
          "Divider",
          area.aligned(Alignment.CENTER),
          spacing,
          List.of(Inline.Words.of(Block.Rule.DIVIDER)));
    } else {
      line("Rule", area.atSize(2), spacing + "\\brdrb\\brdrs\\brdrw10", List.of());
    }
  }

  @Override
  public void contents(Block.Contents contents) {
    line(
        "TOC Heading",
        area.ofHeading(1),
        RtfParagraphs.spacing(area.size() * 3, area.size()) + "\\keepn",
        List.of(Inline.Words.of(Term.CONTENTS.in(book.metadata()))));
    for (ContentsLine line : ContentsLine.of(book.outline(), area)) {
      paragraphs.start(
          "toc " + line.level(),
          line.area(),
          RtfParagraphs.spacing(area.size() * (line.level() == 1 ? 0.6 : 0.1), 0)
              + "\\tqr\\tldot\\tx"
              + Rtf.twips(area.width() - area.end()));
      spans.entry(line.topic(), line.area());
    }
  }

  private void caption(List<Inline> caption, Alignment side, String keep) {
    if (!caption.isEmpty()) {
      line(
          "caption",
          area.smaller().aligned(side),
          RtfParagraphs.spacing(0, area.size() * 0.8) + keep,
          caption);
    }
  }

  private void flushAwaited() {
    if (paragraphs.isAwaited()) {
      paragraphs.start(style, area, "");
    }
  }

  private void line(String lineStyle, TextArea line, String spacing, List<Inline> content) {
    paragraphs.start(lineStyle, line, spacing);
    spans.printLine(content, line);
  }
}
