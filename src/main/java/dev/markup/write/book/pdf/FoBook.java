package dev.markup.write.book.pdf;

import dev.markup.book.Alignment;
import dev.markup.book.Book;
import dev.markup.book.Chapter;
import dev.markup.book.Inline;
import dev.markup.book.Look;
import dev.markup.book.Metadata;
import dev.markup.book.Page;
import dev.markup.book.Topic;
import dev.markup.report.Reporter;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import dev.markup.write.TextArea;
import java.util.List;

/** Prints the frame of a PDF: page masters, bookmarks, the title page, and a sequence a chapter. */
final class FoBook {

  private final Book book;
  private final Page page;
  private final Fo fo = new Fo();
  private final FoBlocks blocks;
  private final FoSpans spans;

  FoBook(Book book, Fonts fonts, FopFiles files, Reporter reporter) {
    this.book = book;
    this.page = Page.of(book);
    this.blocks = new FoBlocks(book, fo, new FoText(fo, fonts), files, reporter);
    this.spans = blocks.spans;
  }

  Element print() {
    fo.set("xml:lang", book.metadata().language(), "language", book.metadata().baseLanguage());
    fo.set(
        "line-height",
        "1.32",
        "line-height-shift-adjustment",
        "disregard-shifts",
        "linefeed-treatment",
        "preserve");
    fo.set("hyphenation-push-character-count", Integer.toString(Hyphens.LEAST_PUSHED));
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
    book.chapters().forEach(this::chapter);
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
        Fo.points(page.width()),
        "page-height",
        Fo.points(page.height()));
    fo.set(
        "margin-left", Fo.points(page.sideMargin()), "margin-right", Fo.points(page.sideMargin()));
    String margin = Fo.points(page.endMargin());
    fo.open("region-body", "margin-top", margin, "margin-bottom", margin).close();
    fo.open(
            "region-before",
            "region-name",
            name,
            "extent",
            Fo.points(page.endMargin() - page.typeSize() * 1.6),
            "display-align",
            "after")
        .close();
    fo.open("region-after", "extent", Fo.points(page.endMargin() - page.typeSize() * 1.8)).close();
    fo.close();
  }

  private void bookmarks(List<Topic> topics) {
    for (Topic topic : topics) {
      fo.open("bookmark", "internal-destination", Fo.idOf(topic.anchor()));
      fo.open("bookmark-title").text(topic.title(), Range.NONE).close();
      bookmarks(topic.subtopics());
      fo.close();
    }
  }

  private void titlePage() {
    fo.open("page-sequence", "master-reference", "first")
        .open("flow", "flow-name", "xsl-region-body");
    fo.open("block", "padding-top", Fo.points(page.titleDrop(book.titlePage())));
    for (Metadata.Credit credit : book.titlePage()) {
      spans.openLine(TextArea.of(page).ofCredit(credit), List.of(credit.words()));
      fo.spaced(credit.spaceAbove() * page.typeSize(), 0).set("line-height", "1.15").close();
    }
    fo.close().close().close();
  }

  private void chapter(Chapter chapter) {
    fo.open("page-sequence", "master-reference", "chapter");
    String title = book.metadata().title();
    boolean hasOwnTitle = !book.metadata().all(Metadata.Field.TITLE).isEmpty();
    runningHead("odd", chapter.title().isEmpty() && hasOwnTitle ? title : chapter.title());
    runningHead("even", hasOwnTitle ? title : chapter.title());
    TextArea small = TextArea.ofNotes(page).aligned(Alignment.CENTER);
    fo.open("static-content", "flow-name", "xsl-region-after", "role", "artifact");
    spans.openLine(small, List.of());
    fo.open("page-number").close().close().close();
    fo.open("static-content", "flow-name", "xsl-footnote-separator", "role", "artifact");
    fo.open(
        "block",
        "border-bottom",
        "0.4pt solid black",
        "end-indent",
        Fo.points(page.measure() * 0.75));
    fo.set("padding-top", Fo.points(page.typeSize()))
        .close()
        .open("block", "padding-top", "4pt")
        .close()
        .close();
    fo.open("flow", "flow-name", "xsl-region-body").open("block").anchor(chapter.start());
    blocks.print(chapter.blocks(), TextArea.of(page));
    fo.close();
    // FOP fails if a chapter is one line whose note runs over the page, so it gets an unseen
    // second.
    if (chapter.blocks().size() < 2) {
      fo.open("block", "padding-top", "0pt").close();
    }
    fo.closeContainer().close();
  }

  private void runningHead(String side, String title) {

    fo.open("static-content", "flow-name", side, "role", "artifact");
    spans.openLine(
        TextArea.ofNotes(page).aligned(Alignment.CENTER).styled(Look.of(Look.Effect.ITALIC)),
        List.of(Inline.Words.of(page.runningHead(title))));
    fo.close().closeContainer();
  }
}
