package dev.markup.write.book.pdf;

import dev.markup.book.Alignment;
import dev.markup.book.Attributes;
import dev.markup.book.Block;
import dev.markup.book.Book;
import dev.markup.book.Columns;
import dev.markup.book.Inline;
import dev.markup.book.Link;
import dev.markup.book.Medium;
import dev.markup.book.Page;
import dev.markup.book.Term;
import dev.markup.report.Reporter;
import dev.markup.write.ContentsLine;
import dev.markup.write.TextArea;
import dev.markup.write.Unrolled;
import java.util.List;

/** Prints blocks as formatting objects. Each line is given its indentation and type outright. */
final class FoBlocks implements Block.Visitor {
  private static final String KEEP_WITH_NEXT = "keep-with-next.within-column";

  final FoSpans spans;

  private final Book book;
  private final Fo fo;
  private final Reporter reporter;
  private final boolean hyphenates;
  private TextArea area;
  private boolean followsParagraph;

  FoBlocks(Book book, Fo fo, FoText text, FopFiles files, Reporter reporter) {
    this.book = book;
    this.fo = fo;
    this.reporter = reporter;
    this.area = TextArea.of(Page.of(book));
    this.spans = new FoSpans(fo, text, files, this, area);
    this.hyphenates = Hyphens.offerPatterns(book.metadata().baseLanguage(), files);
  }

  void print(List<Block> blocks, TextArea inner) {
    TextArea outer = area;
    area = inner;
    followsParagraph = false;
    for (Block block : blocks) {
      block.accept(this);
      followsParagraph = block instanceof Block.Paragraph;
    }
    area = outer;
  }

  /** Prints blocks beside a label, as an item of the list that is open. */
  void item(String label, List<Block> blocks, TextArea outer, TextArea inner) {
    fo.open("list-item-label", "end-indent", "label-end()");
    spans.openLine(outer.aligned(Alignment.RIGHT), List.of(Inline.Words.of(label)));
    fo.set("end-indent", "inherit", "wrap-option", "no-wrap").close().close();
    fo.open("list-item-body", "start-indent", "body-start()");
    print(blocks, inner);
    fo.closeContainer();
  }

  /** Starts a list whose labels lie between the edges of two areas. */
  void openList(TextArea outer, TextArea inner) {
    fo.open(
        "list-block",
        "start-indent",
        Fo.points(outer.start()),
        "end-indent",
        Fo.points(outer.end()));
    fo.set(
        "provisional-distance-between-starts",
        Fo.points(inner.start() - outer.start()),
        "provisional-label-separation",
        Fo.points(outer.size() * 0.4));
  }

  @Override
  public void paragraph(Block.Paragraph paragraph) {
    // A picture may take the whole line.
    boolean isIndented =
        followsParagraph
            && area.alignment() == Alignment.JUSTIFY
            && !startsWithPicture(paragraph.content());
    double gap = followsParagraph && !isIndented ? area.size() * 0.3 : 0;
    // Without hyphens, justified lines would have wide gaps.
    spans.openLine(hyphenates ? area : area.ragged(), paragraph.content());
    fo.anchor(paragraph.attributes())
        .spaced(gap, 0)
        .set("hyphenate", Boolean.toString(hyphenates && area.alignment() == Alignment.JUSTIFY));
    boolean leadsIn =
        paragraph.content().stream()
            .skip(Math.max(0, paragraph.content().size() - 1))
            .anyMatch(last -> last instanceof Inline.Words words && words.text().endsWith(":"));
    fo.set(KEEP_WITH_NEXT, leadsIn ? "1" : "");
    fo.set("text-indent", isIndented ? Fo.points(area.page().typeSize() * 1.3) : "").close();
  }

  @Override
  public void heading(Block.Heading heading) {
    boolean isChapter = heading.level() == 1 && heading.isInOutline();
    spans.openLine(area.ofHeading(heading.level()), heading.content());
    fo.anchor(heading.attributes())
        .spaced(
            area.size() * (heading.level() < 3 ? 1.7 : 1.2), area.size() * (isChapter ? 2 : 0.5));
    fo.set(
        "padding-top",
        isChapter ? Fo.points(area.size() * 3) : "",
        "role",
        "H" + Math.min(heading.level(), 6));
    fo.set(KEEP_WITH_NEXT, "always", "line-height", "1.15").close();
  }

  @Override
  public void verbatim(Block.Verbatim verbatim) {
    List<String> lines = verbatim.lines();
    openSetOff(verbatim.attributes())
        .set("role", "Div", "keep-together.within-column", verbatim.isShort() ? "1" : "");
    spans.verbatim(area.ofIndentedVerbatim(lines), lines, verbatim.words().range());
    fo.close();
  }

  @Override
  public void quote(Block.Quote quote) {
    openSetOff(quote.attributes()).set("role", "BlockQuote");
    print(quote.blocks(), area.indented(1, 1));
    fo.close();
  }

  @Override
  public void group(Block.Group group) {
    openSetOff(group.attributes()).set("role", "Div");
    print(group.blocks(), area.styled(group.style().look()).aligned(group.alignment()));
    fo.close();
  }

  @Override
  public void items(Block.Items list) {
    TextArea inner = area.indented(list.stepsForLabels(), 0);
    if (!area.canIndent() || inner.room() < area.room() / 2) {
      group(Block.Group.plain(list.attributes(), Unrolled.list(list)));
      return;
    }
    openList(area, inner);
    double gap = area.size() * (area.steps() == 0 ? 0.6 : 0.25);
    fo.anchor(list.attributes()).spaced(gap, gap);
    for (Block.Item item : list.items()) {
      fo.open("list-item").anchor(item.attributes()).spaced(area.size() * 0.25, 0);
      item(list.labelOf(item, area.steps()), item.blocks(), area, inner);
      fo.close();
    }
    fo.close();
  }

  @Override
  public void definitions(Block.Definitions list) {
    openSetOff(list.attributes()).set("role", "Div");
    for (Block.Entry entry : list.entries()) {
      fo.open("block", "role", "Div", KEEP_WITH_NEXT, entry.isTerm() ? "1" : "")
          .anchor(entry.attributes());
      fo.spaced(0, entry.isTerm() ? 0 : area.size() * 0.4);
      print(entry.blocks(), area.ofEntry(entry));
      fo.close();
    }
    fo.close();
  }

  @Override
  public void table(Block.Table table) {
    Columns.Grid grid = area.gridOf(table).orElse(null);
    openSetOff(table.attributes()).spaced(area.size(), area.size()).set("role", "Div");
    if (grid == null) {
      print(Unrolled.table(table, Medium.PDF, reporter), area);
    } else {
      caption(table.caption(), KEEP_WITH_NEXT);
      new FoTable(fo, this, area.atSize(grid.typeSize()), grid.widths()).print(table);
    }
    fo.close();
  }

  @Override
  public void figure(Block.Figure figure) {
    openSetOff(figure.attributes()).spaced(area.size(), area.size()).set("role", "Div");
    TextArea outer = area;
    area = area.aligned(figure.side().within(Alignment.CENTER));
    spans.openLine(area, List.of(figure.content()));
    fo.close();
    caption(figure.caption(), "keep-with-previous.within-column");
    area = outer;
    fo.close();
  }

  @Override
  public void rule(Block.Rule rule) {
    spans.openLine(
        area.aligned(Alignment.CENTER),
        rule.isDivider() ? List.of(Inline.Words.of(Block.Rule.DIVIDER)) : List.of());
    fo.anchor(rule.attributes()).spaced(area.size(), area.size()).set(KEEP_WITH_NEXT, "1");
    fo.set("border-top", rule.isDivider() ? "" : "0.4pt solid black").close();
  }

  @Override
  public void contents(Block.Contents contents) {
    heading(
        new Block.Heading(
            contents.attributes(),
            1,
            List.of(Inline.Words.of(Term.CONTENTS.in(book.metadata()))),
            true));
    fo.open("block", "role", "TOC").spaced(0, area.size() * 2);
    for (ContentsLine line : ContentsLine.of(book.outline(), area)) {
      spans.openEntry(line.area(), line.topic());
      fo.set("role", "TOCI", KEEP_WITH_NEXT, line.topic().subtopics().isEmpty() ? "" : "1")
          .spaced(area.size() * (line.level() == 1 ? 0.7 : 0.1), 0)
          .close();
    }
    fo.close();
  }

  private void caption(List<Inline> caption, String keep) {
    if (!caption.isEmpty()) {
      spans.openLine(
          area.smaller()
              .aligned(
                  area.alignment() == Alignment.JUSTIFY ? Alignment.CENTER : Alignment.INHERITED),
          caption);
      fo.spaced(area.size() * 0.4, area.size() * 0.4)
          .set(keep, "always", "role", "Caption")
          .close();
    }
  }

  private Fo openSetOff(Attributes attributes) {
    return fo.open("block").anchor(attributes).spaced(area.size() * 0.6, area.size() * 0.6);
  }

  private static boolean startsWithPicture(List<Inline> content) {
    Inline first = content.isEmpty() ? null : content.get(0);
    return first instanceof Inline.Picture
        || (first instanceof Link link && startsWithPicture(link.content()))
        || (first instanceof Inline.Styled styled && startsWithPicture(styled.content()));
  }
}
