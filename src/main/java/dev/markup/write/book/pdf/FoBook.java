package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Matter;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.TocEntry;
import dev.markup.layout.Page;
import dev.markup.layout.RunningHeads;
import dev.markup.layout.TextArea;
import dev.markup.layout.TitleLayout;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Prints the frame of a PDF: its bookmarks, and a sequence of pages for each title page and
 * chapter.
 */
final class FoBook {
  private final Book book;
  private final Page page;
  private final FoBuilder fo = new FoBuilder();
  private final FoBlocks blocks;
  private final FoInlines inlines;
  private final FoPages pages;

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
        openSequence(title.startsAtRight() ? "auto-odd" : "", book.appearance().hasFrontMatter());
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

  private void bookmarks(List<TocEntry> entries) {
    for (TocEntry entry : entries) {
      fo.open("bookmark", "internal-destination", FoBuilder.idOf(entry.anchor()));
      fo.open("bookmark-title").text(PlainText.of(entry.line()), Range.NONE).close();
      bookmarks(entry.children());
      fo.close();
    }
  }

  private void openSequence(String firstNumber, boolean isRoman) {
    fo.open(
        "page-sequence", "master-reference", FoPages.MASTER, "initial-page-number", firstNumber);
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

  private void chapter(int index, boolean hasEndnotes) {
    Chapter chapter = book.chapters().get(index);
    openSequence(
        book.startsMainMatter(index)
            ? "1"
            : page.startsAtRight() || chapter.matter() == Matter.PART && page.isTwoSided()
                ? "auto-odd"
                : "",
        chapter.matter() == Matter.FRONT);
    pages.staticContent(chapter);
    fo.open("flow", "flow-name", "xsl-region-body");
    if (index == 0 && !book.hasOwnTitlePage()) {
      TitleLayout.of(book, page).forEach(this::titleLines);
    }
    fo.open("block", "role", "Div").anchor(chapter.attributes());
    Runnable content = () -> blocks.print(chapter.blocks(), TextArea.of(page));
    if (hasEndnotes) {
      inlines.withEndnotes(content);
    } else {
      content.run();
    }
    fo.close();
    // FOP fails if a chapter is one line whose note runs over the page, so add an invisible second.
    if (chapter.blocks().size() < 2) {
      fo.open("block", "padding-top", "0pt").close();
    }
    fo.closeContainer().close();
  }
}
