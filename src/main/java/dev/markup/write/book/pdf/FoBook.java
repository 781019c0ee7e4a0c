package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Matter;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.ReferenceList;
import dev.markup.layout.Page;
import dev.markup.layout.RunningHeads;
import dev.markup.layout.TextArea;
import dev.markup.layout.TitleLayout;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.write.book.pdf.fop.FoDocument;
import dev.markup.write.book.pdf.fop.FopResources;
import dev.markup.write.book.pdf.fop.Layout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Prints a book as a sequence of pages for each title page and chapter. */
final class FoBook {
  private static final int MAX_ABOVE_INDEX = 3;

  private final Book book;
  private final Page page;
  private final FoBuilder fo = new FoBuilder();
  private final FoBlocks blocks;
  private final FoInlines inlines;
  private final FoPages pages;
  private final List<PageSequence> sequences = new ArrayList<>();
  private boolean hasColumns;

  FoBook(
      Book book, Fonts fonts, FopResources files, HyphenationPatterns patterns, Reporter reporter) {
    FoText text = new FoText(fo, fonts, patterns);
    this.book = book;
    this.page = new Page(book);
    this.blocks = new FoBlocks(book, page, fo, text, files, reporter);
    this.inlines = blocks.inlines();
    this.pages = new FoPages(fo, inlines, text, new RunningHeads(book, page));
  }

  /** {@code hasEndnotes} tells by its index whether a chapter has its notes at its end. */
  List<PageSequence> print(IntPredicate hasEndnotes) {
    if (book.hasOwnTitlePage()) {
      for (TitleLayout title : TitleLayout.of(book, page)) {
        openSequence(1);
        fo.open("flow", "flow-name", "xsl-region-body");
        titleLines(title);
        closeSequence(
            -1,
            new PageSequence.Numbering(
                title.startsAtRight() ? PageSequence.Start.ODD : PageSequence.Start.NEXT,
                book.appearance().hasFrontMatter()),
            List.of());
      }
    }
    for (int i = 0; i < book.chapters().size(); i++) {
      chapter(i, hasEndnotes.test(i));
    }
    return sequences;
  }

  /** Returns as many empty pages as a sequence has, with their running heads and numbers. */
  FoDocument marginsOf(PageSequence sequence, Pagination.Placement placement, Layout body) {
    Map<String, Layout.Place> places = body.placesIn(sequence.body());
    openRoot();
    fo.add(pages.marginMasters());
    fo.open("page-sequence", "master-reference", FoPages.MASTER, "force-page-count", "no-force")
        .set(
            "initial-page-number",
            Integer.toString(placement.firstNumber()),
            "format",
            placement.isRoman() ? "i" : "");
    sequence.margins().forEach(fo::add);
    fo.open("flow", "flow-name", "xsl-region-body");
    Deque<PageSequence.Section> sections = new ArrayDeque<>(sequence.sections());
    for (int index = 0; index < body.pages().size(); index++) {
      fo.open("block", "break-before", index == 0 ? "" : "page", "font-size", "1pt");
      while (!sections.isEmpty()
          && Objects.requireNonNull(places.get(sections.getFirst().id())).page() <= index) {
        fo.open("block")
            .add(sections.pop().marker())
            .text("\u00a0", Range.NONE)
            .set("line-height", "0pt")
            .close();
      }
      fo.open("block").text("\u00a0", Range.NONE).close().close();
    }
    return FoDocument.ofMargins(fo.close().close().detach());
  }

  private void openRoot() {
    fo.open("root");
    fo.set("xml:lang", book.metadata().language(), "language", book.metadata().baseLanguage());
    fo.lineHeight(TextArea.of(page), "text.line-height");
    fo.set("line-height-shift-adjustment", "disregard-shifts", "linefeed-treatment", "preserve");
    fo.set("hyphenation-push-character-count", Integer.toString(Hyphenation.MIN_PUSHED));
    fo.set("hyphenation-ladder-count", "2");
    fo.set("font-family", "serif");
  }

  private void openSequence(int columns) {
    hasColumns = columns > 1;
    openRoot();
    pages.bodyMaster(columns);
    fo.open("page-sequence", "master-reference", FoPages.MASTER);
  }

  /**
   * Each is encoded at once, since the trees of a whole book would take several times the memory.
   */
  private void closeSequence(int chapter, PageSequence.Numbering numbering, List<Element> margins) {
    Element root = fo.closeContainer().close().detach();
    Optional<Element> citing = Optional.of(root).filter(PageCitations::areIn);
    sequences.add(
        new PageSequence(
            chapter,
            numbering,
            FoDocument.ofBody(citing.map(new PageCitations()::fill).orElse(root)),
            citing,
            margins,
            blocks.headings().takeSections()));
  }

  private void closeChapter(int index, boolean isStart) {
    Chapter chapter = book.chapters().get(index);
    boolean isAtRight =
        page.startsAtRight() || (chapter.matter() == Matter.PART && page.isTwoSided());
    PageSequence.Start start =
        !isStart
            ? PageSequence.Start.NEXT
            : book.startsMainMatter(index)
                ? PageSequence.Start.ONE
                : isAtRight ? PageSequence.Start.ODD : PageSequence.Start.NEXT;
    closeSequence(
        index,
        new PageSequence.Numbering(start, chapter.matter() == Matter.FRONT),
        pages.margins(chapter));
  }

  private void titleLines(TitleLayout title) {
    fo.open("block", "role", "Div", "padding-top", points(title.spaceAbove()))
        .spaced(0, page.ems("title-page.space-below"));
    for (Metadata.TitleLine line : title.content().lines()) {
      TextArea area = title.areaOf(line);
      inlines.openLine(area, List.of(line.text()));
      fo.spaced(title.emsAbove(line) * page.fontSize(), 0)
          .lineHeight(area, "title-page.line-height")
          .close();
    }
    fo.close();
  }

  /** The index has pages of its own, with two columns, from the heading just above it on. */
  private void chapter(int index, boolean hasEndnotes) {
    List<Block> all = book.chapters().get(index).blocks();
    int list =
        IntStream.range(0, all.size())
            .filter(
                i ->
                    all.get(i) instanceof ReferenceList found
                        && found.isIndex()
                        && !found.children().isEmpty())
            .findFirst()
            .orElse(-1);
    int start =
        list < 0
            ? all.size()
            : IntStream.iterate(list - 1, i -> i >= Math.max(0, list - MAX_ABOVE_INDEX), i -> i - 1)
                .filter(i -> all.get(i) instanceof Block.Heading)
                .findFirst()
                .orElse(list);
    if (start > 0 || list < 0) {
      openChapter(index, 1, true);
      print(all.subList(0, start), book.chapters().get(index).attributes(), hasEndnotes);
      // FOP fails if a chapter is one line whose note runs over the page, so add an invisible
      // second.
      if (start < 2) {
        fo.open("block", "padding-top", "0pt").close();
      }
      closeChapter(index, true);
    }
    if (list >= 0) {
      indexPages(index, start, list, hasEndnotes);
    }
  }

  /** Prints a chapter's blocks from one on, of which that at {@code list} is in columns. */
  private void indexPages(int index, int start, int list, boolean hasEndnotes) {
    List<Block> all = book.chapters().get(index).blocks();
    openChapter(index, 2, start == 0);
    print(
        all.subList(start, list),
        start == 0 ? book.chapters().get(index).attributes() : Attributes.NONE,
        hasEndnotes);
    // The space below a heading is dropped where the columns start.
    fo.open(
            "block",
            "span",
            "all",
            "padding-top",
            points(
                list > start
                    ? page.ems(start == 0 ? "chapter.space-below" : "heading.space-below")
                    : 0))
        .close();
    blocks.print(
        all.subList(list, list + 1),
        TextArea.ofColumn(page, (page.textWidth() - FoPages.COLUMN_GAP) / 2));
    // What spans the columns also makes them equally long.
    fo.open(
            "block",
            "span",
            "all",
            "padding-top",
            points(list + 1 < all.size() ? page.fontSize() : 0))
        .close();
    print(all.subList(list + 1, all.size()), Attributes.NONE, hasEndnotes);
    closeChapter(index, start == 0);
  }

  private void openChapter(int index, int columns, boolean isStart) {
    openSequence(columns);
    pages.footnoteSeparator();
    fo.open("flow", "flow-name", "xsl-region-body");
    if (index == 0 && isStart && !book.hasOwnTitlePage()) {
      TitleLayout.of(book, page).forEach(this::titleLines);
    }
  }

  private void print(List<Block> content, Attributes attributes, boolean hasEndnotes) {
    fo.open("block", "role", "Div", "span", hasColumns ? "all" : "").anchor(attributes);
    if (hasEndnotes) {
      inlines.withEndnotes(() -> blocks.print(content, TextArea.of(page)));
    } else {
      blocks.print(content, TextArea.of(page));
    }
    fo.close();
  }
}
