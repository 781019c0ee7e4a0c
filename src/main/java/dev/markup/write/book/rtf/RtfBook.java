package dev.markup.write.book.rtf;

import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Matter;
import dev.markup.book.model.Metadata;
import dev.markup.layout.Page;
import dev.markup.layout.RunningHeads;
import dev.markup.layout.TextArea;
import dev.markup.layout.TitleLayout;
import dev.markup.report.Reporter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Prints the title pages and the chapters. With a theme, each is a section with its own heads and
 * page numbers.
 */
final class RtfBook {
  private static final String PAGE = "{\\field{\\*\\fldinst PAGE}{\\fldrslt 1}}";

  private final Book book;
  private final Page page;
  private final RtfWriter out;
  private final RtfHeader header;
  private final RtfBlocks blocks;
  private final RunningHeads heads;
  private boolean hasSection;

  RtfBook(Book book, Page page, RtfWriter out, RtfHeader header, Reporter reporter) {
    this.book = book;
    this.page = page;
    this.out = out;
    this.header = header;
    this.blocks = new RtfBlocks(book, page, out, header, reporter);
    this.heads = new RunningHeads(book, page);
  }

  void print() {
    RtfParagraphs paragraphs = blocks.paragraphs();
    if (book.isClassic()) {
      out.code(
          section()
              + (book.titlePages().isEmpty() ? "" : "\\titlepg")
              + "{\\footer\\pard\\plain\\qc\\f0\\fs20"
              + PAGE
              + "\\par}\n");
    } else if (!book.hasOwnTitlePage()) {
      startChapter(0);
    }
    TitleLayout.of(book, page).forEach(this::titlePage);
    for (int i = 0; i < book.chapters().size(); i++) {
      Chapter chapter = book.chapters().get(i);
      if (!book.isClassic() && (i > 0 || book.hasOwnTitlePage())) {
        startChapter(i);
      } else if (book.isClassic() && out.isInParagraph() && !chapter.blocks().isEmpty()) {
        paragraphs.breakPage();
      }
      blocks.chapter(chapter);
    }
    paragraphs.endDocument(TextArea.of(page).ragged());
  }

  private void titlePage(TitleLayout title) {
    if (title.isOwnPage() && !book.isClassic()) {
      startSection(title.startsAtRight(), book.appearance().hasFrontMatter());
      Stream.of("header", "footer")
          .flatMap(place -> Stream.of(place + "l", place + "r"))
          .forEach(place -> out.code("{\\" + place + "\\pard\\plain\\par}"));
    } else if (title.isOwnPage() && out.isInParagraph()) {
      blocks.paragraphs().breakPage();
    }
    List<Metadata.TitleLine> lines = title.content().lines();
    for (int i = 0; i < lines.size(); i++) {
      Metadata.TitleLine line = lines.get(i);
      String name = line.field().key();
      double below =
          !title.isOwnPage() && i + 1 == lines.size() ? page.ems("title-page.space-below") : 0;
      blocks.line(
          name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1),
          title.areaOf(line),
          RtfParagraphs.spacing(
              i == 0 ? title.spaceAbove() : title.emsAbove(line) * page.fontSize(), below),
          List.of(line.text()));
    }
  }

  private String section() {
    return "\\sectd" + (header.language().isRightToLeft() ? "\\rtlsect" : "");
  }

  private void startSection(boolean isAtRight, boolean isRoman) {
    if (hasSection) {
      out.endSection();
    }
    hasSection = true;
    out.code(
        section()
            + (book.appearance().notesByChapter() ? "\\sftnrestart" : "")
            + (isAtRight ? "\\sbkodd" : "\\sbkpage")
            + (isRoman ? "\\pgnlcrm" : "\\pgndec"));
    out.code(
        "\\headery"
            + RtfWriter.twips(
                page.topMargin() - page.ems("page.header-gap") - 1.4 * page.ems("head.size"))
            + "\\footery"
            + RtfWriter.twips(
                page.bottomMargin() - page.ems("page.footer-gap") - 1.4 * page.ems("head.size")));
  }

  private void startChapter(int index) {
    Chapter chapter = book.chapters().get(index);
    startSection(page.startsAtRight(), chapter.matter() == Matter.FRONT);
    String number = "{" + header.fontFormat(heads.numberArea()) + " " + PAGE + "}";
    String foot = "\\pard\\plain\\qc" + (chapter.matter() == Matter.PART ? "" : number) + "\\par}";
    out.code(
        (book.startsMainMatter(index) ? "\\pgnrestart\\pgnstarts1" : "")
            + "\\titlepg{\\headerf\\pard\\plain\\par}{\\footerf"
            + foot);
    for (String side :
        page.isTwoSided()
            ? List.of(RunningHeads.LEFT, RunningHeads.RIGHT)
            : List.of(RunningHeads.RIGHT)) {
      boolean isLeft = side.equals(RunningHeads.LEFT);
      String text =
          "{"
              + header.fontFormat(heads.area())
              + " "
              + RtfWriter.escaped(heads.of(chapter, side))
              + "}";
      String line =
          !heads.hasNumberOutside()
              ? "\\qc" + text
              : isLeft ? "\\ql" + number + "\\u8195?" + text : "\\qr" + text + "\\u8195?" + number;
      String suffix = isLeft ? "l" : "r";
      out.code(
          "{\\header"
              + suffix
              + "\\pard\\plain"
              + header.border("b", page.theme().color("head.rule"), 0.4, 3)
              + line
              + "\\par}{\\footer"
              + suffix
              + (heads.hasNumberOutside() ? "\\pard\\plain\\par}" : foot)
              + "\n");
    }
  }
}
