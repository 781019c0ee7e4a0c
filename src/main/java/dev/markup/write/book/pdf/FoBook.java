package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Matter;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.TocEntry;
import dev.markup.layout.Page;
import dev.markup.layout.RunningHeads;
import dev.markup.layout.TextArea;
import dev.markup.layout.TitleLayout;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Prints the frame of a PDF: its bookmarks, and a sequence of pages for each title page and
 * chapter.
 */
final class FoBook {
  private static final int MAX_ABOVE_INDEX = 3;

  private final Book book;
  private final Page page;
  private final FoBuilder fo = new FoBuilder();
  private final FoBlocks blocks;
  private final FoInlines inlines;
  private final FoPages pages;
  private final List<Integer> chapterOfSequence = new ArrayList<>();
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
  Element print(IntPredicate hasEndnotes) {
    fo.set("xml:lang", book.metadata().language(), "language", book.metadata().baseLanguage());
    fo.lineHeight(TextArea.of(page), "text.line-height");
    fo.set("line-height-shift-adjustment", "disregard-shifts", "linefeed-treatment", "preserve");
    fo.set("hyphenation-push-character-count", Integer.toString(Hyphenation.MIN_PUSHED));
    fo.set("hyphenation-ladder-count", "2");
    fo.set("font-family", "serif");
    pages.masters();
    if (!book.outline().isEmpty()) {
      fo.open("bookmark-tree");
      bookmarks(book.outline());
      fo.close();
    }
    if (book.hasOwnTitlePage()) {
      for (TitleLayout title : TitleLayout.of(book, page)) {
        openSequence(
            -1,
            FoPages.MASTER,
            title.startsAtRight() ? "auto-odd" : "",
            book.appearance().hasFrontMatter());
        fo.open("flow", "flow-name", "xsl-region-body");
        titleLines(title);
        fo.close().close();
      }
    }
    for (int i = 0; i < book.chapters().size(); i++) {
      chapter(i, hasEndnotes.test(i));
    }
    return fo.root();
  }

  /** Returns the index of the chapter that a sequence of pages belongs to, or -1. */
  int chapterOf(int sequence) {
    return sequence < 0 || sequence >= chapterOfSequence.size()
        ? -1
        : chapterOfSequence.get(sequence);
  }

  private void bookmarks(List<TocEntry> entries) {
    for (TocEntry entry : entries) {
      fo.open("bookmark", "internal-destination", FoBuilder.idOf(entry.anchor()));
      fo.open("bookmark-title").text(PlainText.of(entry.line()), Range.NONE).close();
      bookmarks(entry.children());
      fo.close();
    }
  }

  private void openSequence(int chapter, String master, String firstNumber, boolean isRoman) {
    chapterOfSequence.add(chapter);
    hasColumns = master.equals(FoPages.TWO_COLUMNS);
    fo.open("page-sequence", "master-reference", master, "initial-page-number", firstNumber);
    fo.set("format", isRoman ? "i" : "", "force-page-count", page.isTwoSided() ? "" : "no-force");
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
      openChapter(index, FoPages.MASTER, true);
      print(all.subList(0, start), book.chapters().get(index).attributes(), hasEndnotes);
      // FOP fails if a chapter is one line whose note runs over the page, so add an invisible
      // second.
      if (start < 2) {
        fo.open("block", "padding-top", "0pt").close();
      }
      fo.closeContainer().close();
    }
    if (list >= 0) {
      indexPages(index, start, list, hasEndnotes);
    }
  }

  /** Prints a chapter's blocks from one on, of which that at {@code list} is in columns. */
  private void indexPages(int index, int start, int list, boolean hasEndnotes) {
    List<Block> all = book.chapters().get(index).blocks();
    openChapter(index, FoPages.TWO_COLUMNS, start == 0);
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
    fo.closeContainer().close();
  }

  private void openChapter(int index, String master, boolean isStart) {
    Chapter chapter = book.chapters().get(index);
    boolean isAtRight =
        page.startsAtRight() || (chapter.matter() == Matter.PART && page.isTwoSided());
    openSequence(
        index,
        master,
        !isStart ? "" : book.startsMainMatter(index) ? "1" : isAtRight ? "auto-odd" : "",
        chapter.matter() == Matter.FRONT);
    pages.staticContent(chapter);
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
