package dev.markup.write.book.pdf;

import static dev.markup.write.book.pdf.FoBuilder.points;

import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.TocEntry;
import dev.markup.book.style.Alignment;
import dev.markup.book.style.TextStyle;
import dev.markup.layout.Page;
import dev.markup.layout.TextArea;
import dev.markup.layout.Theme;
import dev.markup.report.Reporter;
import dev.markup.schema.Effect;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.List;
import java.util.function.IntPredicate;

/** Prints the frame of a PDF: page masters, bookmarks, the title page, and the chapters. */
final class FoBook {

  private final Book book;
  private final Page page;
  private final FoBuilder fo = new FoBuilder();
  private final FoBlocks blocks;
  private final FoInlines inlines;

  FoBook(Book book, Fonts fonts, FopResources files, Reporter reporter) {
    this.book = book;
    this.page = new Page(book, new Theme("pdf"));
    this.blocks = new FoBlocks(book, page, fo, fonts, files, reporter);
    this.inlines = blocks.inlines();
  }

  /** {@code hasEndnotes} tells by its index whether a chapter has its notes at its end. */
  Element print(IntPredicate hasEndnotes) {
    fo.set("xml:lang", book.metadata().language(), "language", book.metadata().baseLanguage());
    fo.lineHeight(TextArea.of(page), "text.line-height");
    fo.set("line-height-shift-adjustment", "disregard-shifts", "linefeed-treatment", "preserve");
    fo.set("hyphenation-push-character-count", Integer.toString(Hyphenation.MIN_PUSHED));
    fo.set("hyphenation-ladder-count", "2");
    fo.set("font-family", "serif");
    masters();
    if (!book.outline().isEmpty()) {
      fo.open("bookmark-tree");
      bookmarks(book.outline());
      fo.close();
    }
    if (!book.titlePage().isEmpty()) {
      titlePage();
    }
    for (int i = 0; i < book.chapters().size(); i++) {
      chapter(book.chapters().get(i), hasEndnotes.test(i));
    }
    return fo.root();
  }

  private void masters() {
    fo.open("layout-master-set");
    List.of("first", "odd", "even").forEach(this::pageMaster);
    fo.open("page-sequence-master", "master-name", "chapter")
        .open("repeatable-page-master-alternatives");
    fo.open(
            "conditional-page-master-reference",
            "master-reference",
            "first",
            "page-position",
            "first")
        .close();
    for (String side : List.of("odd", "even")) {
      fo.open("conditional-page-master-reference", "master-reference", side, "odd-or-even", side)
          .close();
    }
    fo.close().close().close();
  }

  private void pageMaster(String name) {
    fo.open(
        "simple-page-master",
        "master-name",
        name,
        "page-width",
        points(page.width()),
        "page-height",
        points(page.height()));
    fo.set("margin-left", points(page.sideMargin()), "margin-right", points(page.sideMargin()));
    String margin = points(page.verticalMargin());
    fo.open("region-body", "margin-top", margin, "margin-bottom", margin).close();
    fo.open(
            "region-before",
            "region-name",
            name,
            "extent",
            points(page.verticalMargin() - page.ems("page.header-gap")),
            "display-align",
            "after")
        .close();
    fo.open("region-after", "extent", points(page.verticalMargin() - page.ems("page.footer-gap")))
        .close();
    fo.close();
  }

  private void bookmarks(List<TocEntry> entries) {
    for (TocEntry entry : entries) {
      fo.open("bookmark", "internal-destination", FoBuilder.idOf(entry.anchor()));
      fo.open("bookmark-title").text(entry.title(), Range.NONE).close();
      bookmarks(entry.children());
      fo.close();
    }
  }

  private void titlePage() {
    fo.open("page-sequence", "master-reference", "first")
        .open("flow", "flow-name", "xsl-region-body");
    fo.open("block", "padding-top", points(page.spaceAboveTitle(book.titlePage())));
    for (Metadata.TitleLine line : book.titlePage()) {
      TextArea area = TextArea.of(page).ofTitleLine(line);
      inlines.openLine(area, List.of(line.text()));
      fo.spaced(page.emsAbove(line) * page.fontSize(), 0)
          .lineHeight(area, "title.line-height")
          .close();
    }
    fo.close().close().close();
  }

  private void chapter(Chapter chapter, boolean hasEndnotes) {
    fo.open("page-sequence", "master-reference", "chapter");
    String title = book.metadata().title();
    boolean hasOwnTitle = !book.metadata().all(Metadata.Field.TITLE).isEmpty();
    runningHead("odd", chapter.title().isEmpty() && hasOwnTitle ? title : chapter.title());
    runningHead("even", hasOwnTitle ? title : chapter.title());
    TextArea small = TextArea.ofNotes(page).aligned(Alignment.CENTER);
    fo.open("static-content", "flow-name", "xsl-region-after", "role", "artifact");
    inlines.openLine(small, List.of());
    fo.open("page-number").close().close().close();
    fo.open("static-content", "flow-name", "xsl-footnote-separator", "role", "artifact");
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
    fo.open("flow", "flow-name", "xsl-region-body").open("block").anchor(chapter.attributes());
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

  private void runningHead(String side, String title) {

    fo.open("static-content", "flow-name", side, "role", "artifact");
    inlines.openLine(
        TextArea.ofNotes(page).aligned(Alignment.CENTER).styled(TextStyle.of(Effect.ITALIC)),
        List.of(Inline.Text.of(page.runningHead(title))));
    fo.close().closeContainer();
  }
}
