package dev.markup.write.book.rtf;

import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Inline;
import dev.markup.book.style.Style;
import dev.markup.layout.ContentsLine;
import dev.markup.layout.TextArea;
import java.util.List;

/** Prints headings, the openings of parts and chapters, and tables of contents. */
final class RtfHeadings {
  private static final int MAX_HEADING_LEVEL = 9;

  private final Book book;
  private final RtfWriter out;
  private final RtfHeader header;
  private final RtfParagraphs paragraphs;
  private final RtfInlines inlines;

  RtfHeadings(
      Book book, RtfWriter out, RtfHeader header, RtfParagraphs paragraphs, RtfInlines inlines) {
    this.book = book;
    this.out = out;
    this.header = header;
    this.paragraphs = paragraphs;
    this.inlines = inlines;
  }

  void heading(Block.Heading heading, TextArea area, boolean isEmptySection) {
    int level = Math.min(heading.level(), MAX_HEADING_LEVEL);
    boolean opens = level <= 1 && !book.theme().chaptersRunOn();
    double above = opens ? area.spaceAboveOpening(level) : area.spaceAboveHeading(level);
    if (!heading.symbol().opening().isEmpty()) {
      line(
          "Chapter Label",
          area.ofOpeningLabel(level),
          RtfParagraphs.spacing(above, area.ems("chapter.label-space")) + "\\keepn",
          List.of(Inline.Text.of(heading.symbol().opening())));
      above = 0;
    }
    String spacing =
        RtfParagraphs.spacing(
                above, area.ems(level <= 1 ? "chapter.space-below" : "heading.space-below"))
            + (isEmptySection ? "" : "\\keepn")
            + "\\hyphpar0"
            + (level == 1 ? rule() : "");
    Style configured = heading.attributes().style();
    String standard =
        level == 0 ? "Part" : heading.isInOutline() ? "heading " + level : "Minor Heading";
    line(
        configured != null && configured.isAlias() ? configured.name() : standard,
        area.ofHeading(level).styled(heading.attributes()),
        spacing + (heading.isInOutline() ? "\\outlinelevel" + Math.max(0, level - 1) : ""),
        heading.line());
  }

  /** The word processor fills in the pages. */
  void contents(Block.Contents contents, TextArea area) {
    boolean opens = !book.theme().chaptersRunOn();
    line(
        "TOC Heading",
        area.ofHeading(opens ? 1 : 2),
        RtfParagraphs.spacing(
                opens ? area.spaceAboveOpening(1) : area.spaceAboveHeading(2), area.size())
            + "\\keepn"
            + rule(),
        List.of(Inline.Text.of(book.word(contents.name()))));
    for (ContentsLine line : ContentsLine.of(contents, book.contentsDepth(), area)) {
      boolean hasColumn = line.numberWidth() > 0;
      TextArea text = hasColumn ? line.area().inset(line.numberWidth(), 0) : line.area();
      paragraphs.start(
          !contents.isOutline()
              ? "table of figures"
              : line.level() == 0 ? "TOC Part" : "toc " + line.level(),
          text,
          RtfParagraphs.spacing(line.spaceAbove(), 0)
              + (hasColumn
                  ? "\\fi"
                      + -RtfWriter.twips(line.numberWidth())
                      + "\\tx"
                      + RtfWriter.twips(text.start())
                  : "")
              + (line.hasDots() ? "\\tqr\\tldot\\tx" : "\\tqr\\tx")
              + RtfWriter.twips(area.width() - area.end()));
      out.code(hasColumn ? RtfWriter.escaped(line.entry().number()) + "\\tab " : "");
      inlines.entry(line.entry().anchor(), line.text(), line.area());
      if (line.level() > 0) {
        out.code("\\tab ");
        inlines.pageNumber(line.entry().anchor());
      }
    }
  }

  private String rule() {
    return header.border("b", book.theme().color("chapter.rule"), 0.8, 6);
  }

  private void line(String style, TextArea line, String spacing, List<Inline> content) {
    paragraphs.start(style, line, spacing);
    inlines.printLine(content, line);
  }
}
