package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.model.Chapter;
import dev.markup.book.model.Matter;
import dev.markup.book.style.Alignment;
import dev.markup.layout.Page;
import dev.markup.layout.RunningHeads;
import dev.markup.layout.TextArea;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.List;

/** Prints the page masters, and what is at the head and the foot of a chapter's pages. */
final class FoPages {
  static final String MASTER = "chapter";

  static final double COLUMN_GAP = 16;
  static final String SECTION_MARKER = "section";

  private static final String FOOT = "foot";
  private static final List<String> SIDES = List.of("odd", "even");

  private final FoBuilder fo;
  private final FoInlines inlines;
  private final FoText text;
  private final Page page;
  private final RunningHeads heads;

  FoPages(FoBuilder fo, FoInlines inlines, FoText text, RunningHeads heads) {
    this.fo = fo;
    this.inlines = inlines;
    this.text = text;
    this.page = heads.page();
    this.heads = heads;
  }

  /** Prints the master of a body, which has the margins of a right-hand page. */
  void bodyMaster(int columns) {
    fo.open("layout-master-set");
    openMaster(MASTER, true, columns).close().close();
  }

  /** Returns the masters of the pages that have only their running heads and feet. */
  Element marginMasters() {
    fo.open("layout-master-set");
    for (String side : SIDES) {
      pageMaster("first-" + side, side.equals("odd"), FOOT);
      pageMaster(side, side.equals("odd"), heads.hasNumberOutside() ? "no-foot" : FOOT);
    }
    fo.open("page-sequence-master", "master-name", MASTER)
        .open("repeatable-page-master-alternatives");
    SIDES.forEach(side -> choice("first-" + side, side).set("page-position", "first").close());
    SIDES.forEach(side -> choice(side, side).close());
    return fo.close().close().detach();
  }

  /** Returns the static content of a chapter's pages. */
  List<Element> margins(Chapter chapter) {
    fo.open("page-sequence");
    runningHead("odd", RunningHeads.RIGHT, chapter);
    runningHead("even", RunningHeads.LEFT, chapter);
    if (chapter.matter() != Matter.PART) {
      openStatic(FOOT);
      inlines.openLine(heads.numberArea(), List.of());
      pageNumber();
      fo.close().close();
    }
    return fo.detach().children().stream().map(Element.class::cast).toList();
  }

  void footnoteSeparator() {
    openStatic("xsl-footnote-separator");
    fo.open(
        "block",
        "border-bottom",
        "0.4pt solid black",
        "end-indent",
        points(page.textWidth() * 0.75));
    fo.set("padding-top", points(page.fontSize()))
        .close()
        .open("block", "padding-top", "4pt")
        .close()
        .close();
  }

  private FoBuilder choice(String master, String side) {
    return fo.open(
        "conditional-page-master-reference", "master-reference", master, "odd-or-even", side);
  }

  private FoBuilder openMaster(String name, boolean isOdd, int columns) {
    boolean spineIsLeft = isOdd || !page.isTwoSided();
    fo.open(
        "simple-page-master",
        "master-name",
        name,
        "page-width",
        points(page.width()),
        "page-height",
        points(page.height()));
    fo.set(
        "margin-left",
        points(spineIsLeft ? page.innerMargin() : page.outerMargin()),
        "margin-right",
        points(spineIsLeft ? page.outerMargin() : page.innerMargin()));
    fo.open(
            "region-body",
            "margin-top",
            points(page.topMargin()),
            "margin-bottom",
            points(page.bottomMargin()))
        .set("column-count", Integer.toString(columns), "column-gap", points(COLUMN_GAP))
        .close();
    return fo;
  }

  private void pageMaster(String name, boolean isOdd, String foot) {
    openMaster(name, isOdd, 1);
    fo.open(
            "region-before",
            "region-name",
            name,
            "extent",
            points(page.topMargin() - page.ems("page.header-gap")),
            "display-align",
            "after")
        .close();
    fo.open(
            "region-after",
            "region-name",
            foot,
            "extent",
            points(page.bottomMargin() - page.ems("page.footer-gap")))
        .close();
    fo.close();
  }

  private void runningHead(String region, String side, Chapter chapter) {
    boolean isOutside = heads.hasNumberOutside();
    boolean isLeft = side.equals(RunningHeads.LEFT) && page.isTwoSided();
    TextArea area =
        isOutside ? heads.area().aligned(isLeft ? Alignment.LEFT : Alignment.RIGHT) : heads.area();
    String rule = page.theme().color("head.rule");
    openStatic(region);
    inlines.openLine(area, List.of());
    fo.set(
        "border-bottom",
        rule.isEmpty() ? "" : "0.4pt solid " + rule,
        "padding-bottom",
        rule.isEmpty() ? "" : "0.3em");
    if (isOutside && isLeft) {
      pageNumber();
      gap();
    }
    if (heads.showsSections(side) && chapter.heading() != null) {
      fo.open("retrieve-marker", "retrieve-class-name", SECTION_MARKER).close();
    } else {
      text.print(heads.of(chapter, side), Range.NONE, area, area);
    }
    if (isOutside && !isLeft) {
      gap();
      pageNumber();
    }
    fo.close().closeContainer();
  }

  private void openStatic(String region) {
    fo.open("static-content", "flow-name", region, "role", "artifact");
  }

  private void pageNumber() {
    fo.open("page-number", "color", heads.numberArea().style().color());
    text.setFont(heads.numberArea());
    fo.close();
  }

  private void gap() {
    fo.open("leader", "leader-length", "1.5em").close();
  }
}
