package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.IF_POSSIBLE;
import static dev.markup.write.book.pdf.FoBuilder.KEEP_TOGETHER;
import static dev.markup.write.book.pdf.FoBuilder.KEEP_WITH_NEXT;
import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Inline;
import dev.markup.book.model.ReferenceList;
import dev.markup.layout.ContentsLine;
import dev.markup.layout.Page;
import dev.markup.layout.ReferenceLine;
import dev.markup.layout.RunningHeads;
import dev.markup.layout.TextArea;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints headings, the openings of parts and chapters, and the entries of the contents, the
 * bibliography and the index.
 */
final class FoHeadings {
  private static final int MAX_ROLE = 6;

  private final Book book;
  private final FoBuilder fo;
  private final FoText text;
  private final FoInlines inlines;
  private final RunningHeads heads;
  private final List<PageSequence.Section> sections = new ArrayList<>();
  private int lastRole;

  FoHeadings(Book book, Page page, FoBuilder fo, FoText text, FoInlines inlines) {
    this.book = book;
    this.fo = fo;
    this.text = text;
    this.inlines = inlines;
    this.heads = new RunningHeads(book, page);
  }

  void heading(Block.Heading heading, TextArea area, boolean isEmptySection) {
    boolean opens = heading.level() <= 1 && heading.isInOutline();
    boolean isMarked =
        heading.level() <= 2
            && heading.isInOutline()
            && (heads.showsSections(RunningHeads.LEFT) || heads.showsSections(RunningHeads.RIGHT));
    if (isMarked) {
      fo.open("marker", "marker-class-name", FoPages.SECTION_MARKER);
      text.print(heads.of(heading), Range.NONE, heads.area(), heads.area());
      sections.add(new PageSequence.Section(FoBuilder.idOf(heading.anchor()), fo.detach()));
    }
    boolean hasLabel = !heading.symbol().opening().isEmpty();
    if (hasLabel) {
      inlines.openLine(
          area.ofOpeningLabel(heading.level()),
          List.of(Inline.Text.of(heading.symbol().opening())));
      fo.anchor(heading.attributes())
          .set(
              "padding-top",
              points(area.spaceAboveOpening(heading.level())),
              KEEP_WITH_NEXT,
              IF_POSSIBLE)
          .spaced(0, area.ems("chapter.label-space"))
          .close();
    }
    openTitle(
        heading.line(),
        heading.level(),
        area.ofHeading(heading.level()).styled(heading.attributes()),
        area,
        opens,
        hasLabel);
    fo.anchor(hasLabel ? Attributes.NONE : heading.attributes())
        .set(KEEP_WITH_NEXT, isEmptySection ? "" : IF_POSSIBLE)
        .close();
  }

  /** Returns the headings for running heads that have been printed since the last call. */
  List<PageSequence.Section> takeSections() {
    List<PageSequence.Section> taken = List.copyOf(sections);
    sections.clear();
    return taken;
  }

  void contents(Block.Contents contents, TextArea area) {
    int level = book.theme().chaptersRunOn() ? 2 : 1;
    openTitle(
        List.of(Inline.Text.of(book.word(contents.name()))),
        level,
        area.ofHeading(level).styled(contents.attributes()),
        area,
        level == 1,
        false);
    fo.anchor(contents.attributes()).set(KEEP_WITH_NEXT, IF_POSSIBLE).close();
    fo.open("block", "role", "TOC").spaced(0, area.ems("chapter.space-below"));
    for (ContentsLine line : ContentsLine.of(contents, book.contentsDepth(), area)) {
      entry(line);
      fo.set("role", "TOCI", KEEP_WITH_NEXT, line.entry().children().isEmpty() ? "" : IF_POSSIBLE)
          .spaced(line.spaceAbove(), 0)
          .close();
    }
    fo.close();
  }

  /** FOP ignores a soft keep when it makes columns equally long, so that of a letter is hard. */
  void reference(ReferenceLine line) {
    ReferenceList.Entry entry = line.entry();
    text.openBlock(line.area());
    fo.anchor(entry.attributes())
        .spaced(line.spaceAbove(), 0)
        .set(
            "text-indent",
            points(-line.hang()),
            KEEP_WITH_NEXT,
            entry.level() == 0 ? "always" : line.leadsIn() ? IF_POSSIBLE : "");
    if (!entry.label().isEmpty()) {
      column(entry.label(), line.hang(), line.area());
    }
    inlines.printAlone(entry.text(), line.area());
    inlines.pageList(entry.pages(), line.area());
    inlines.printAlone(entry.rest(), line.area());
    fo.close();
  }

  /** Prints a number, and fills the rest of its width. */
  private void column(String number, double width, TextArea area) {
    text.print(number, Range.NONE, area, area);
    fo.open("leader", "leader-length", points(Math.max(1, width - text.widthOf(number, area))))
        .close();
  }

  /** A PDF's headings may skip no level. */
  private void openTitle(
      List<Inline> content,
      int level,
      TextArea line,
      TextArea around,
      boolean opens,
      boolean hasLabel) {
    String rule = opens && level == 1 ? around.page().theme().color("chapter.rule") : "";
    lastRole = Math.min(Math.max(1, level), Math.min(lastRole + 1, MAX_ROLE));
    inlines.openLine(line, content);
    fo.spaced(
        hasLabel ? 0 : around.spaceAboveHeading(level),
        around.ems(opens ? "chapter.space-below" : "heading.space-below"));
    fo.set(
        "padding-top",
        opens && !hasLabel && !book.theme().chaptersRunOn()
            ? points(around.spaceAboveOpening(level))
            : "",
        "role",
        "H" + lastRole);
    fo.set(
        "border-bottom",
        rule.isEmpty() ? "" : "0.8pt solid " + rule,
        "padding-bottom",
        rule.isEmpty() ? "" : "0.45em");
    fo.set(KEEP_TOGETHER, book.isClassic() ? "" : IF_POSSIBLE)
        .lineHeight(around, "heading.line-height");
  }

  private void entry(ContentsLine line) {
    TextArea area = line.area();
    String id = FoBuilder.idOf(line.entry().anchor());
    double forPage = area.size() * 2;
    inlines.openLine(area, List.of());
    fo.set(
        "text-align-last",
        "justify",
        "end-indent",
        points(area.end() + forPage),
        "last-line-end-indent",
        points(-forPage));
    fo.set(
        "start-indent",
        points(area.start() + line.numberWidth()),
        "text-indent",
        points(-line.numberWidth()),
        "color",
        area.style().color());
    fo.open(
        "basic-link",
        "internal-destination",
        id,
        "fox:alt-text",
        FoInlines.description(line.entry().line()));
    if (line.numberWidth() > 0) {
      column(line.entry().number(), line.numberWidth(), area);
    }
    inlines.printLine(line.text(), area);
    leader(line);
    if (line.level() > 0) {
      fo.open(PageCitations.NUMBER, "ref-id", id).close();
    }
    fo.close();
  }

  private void leader(ContentsLine line) {
    fo.text("\u00a0", Range.NONE)
        .open(
            "leader",
            "leader-pattern",
            line.hasDots() ? "dots" : "space",
            "leader-pattern-width",
            "0.5em",
            "leader-alignment",
            "reference-area",
            "font-weight",
            "normal")
        .close();
  }
}
