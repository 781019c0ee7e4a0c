package dev.markup.write.book.latex;

import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Inline;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.TocEntry;
import dev.markup.book.style.Length;
import dev.markup.layout.ContentsLine;
import dev.markup.layout.Page;
import dev.markup.layout.RunningHeads;
import dev.markup.layout.TextArea;
import dev.markup.write.book.PagedInlines;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints headings and the table of contents. */
final class TexHeadings {
  private static final List<String> SECTIONS =
      List.of("chapter", "section", "subsection", "subsubsection");

  /** A longer one may not fit on a small page. */
  private static final int MAX_UNBROKEN_TITLE = 120;

  private final TexWriter out;
  private final TexInlines inlines;

  private final Book book;
  private final RunningHeads heads;
  private @Nullable Chapter chapter;

  TexHeadings(Book book, Page page, TexWriter out, TexInlines inlines) {
    this.book = book;
    this.heads = new RunningHeads(book, page);
    this.out = out;
    this.inlines = inlines;
  }

  void startChapter(Chapter next) {
    chapter = next;
  }

  void heading(Block.Heading heading, TextArea around) {
    List<Inline> content = PagedInlines.styled(heading.attributes(), heading.line());
    TextArea area = around.inLanguageOf(heading.attributes());
    String opening = heading.symbol().opening();
    if (!opening.isEmpty() && book.theme().chaptersRunOn() && heading.level() > 0) {
      content = Stream.concat(Stream.of(Inline.Text.of(opening + ": ")), content.stream()).toList();
    } else if (!opening.isEmpty()) {
      out.line("\\chapterlabel{" + TexWriter.escaped(opening) + "}");
    }
    if (heading.level() == 0) {
      out.code("\\partpage{" + TexWriter.escaped(opening + " " + PlainText.of(content)) + "}{");
      inlines.printLine(content, area);
      out.code("}\\label{" + TexInlines.labelOf(heading.anchor()) + "}");
    } else if (heading.isInOutline() && heading.level() <= SECTIONS.size()) {
      section(heading, content, area);
    } else {
      out.endLine().code("\\minorheading{");
      inlines.anchor(heading.attributes());
      inlines.printLine(content, area);
      out.code("}");
    }
  }

  /** LaTeX never ends a page after a heading, even if what follows then runs off it. */
  void allowBreak(Block next, boolean followsEmptySection) {
    if (next instanceof Block.Heading || next.anyMatch(Inline.Picture.class::isInstance)) {
      out.line(followsEmptySection ? "\\maybreak{0}" : "\\maybreak{9999}");
    }
  }

  void contents(Block.Contents contents, TextArea area) {
    if (book.isClassic()) {
      classicContents(contents.entries());
      return;
    }
    out.line(
        (book.theme().chaptersRunOn() ? "\\section*{" : "\\chapter*{")
            + TexWriter.escaped(book.word(contents.name()))
            + "}");
    mark(null);
    out.line("{\\hypersetup{hidelinks}");
    for (ContentsLine line : ContentsLine.of(contents, book.contentsDepth(), area)) {
      String label = TexInlines.labelOf(line.entry().anchor());
      String type = "{" + TexStyles.switches(line.area().style()) + "{}";
      out.code(
          "\\entry{%s}{%s}{%s}{%s%s}}{%s\\hyperref[%s]{"
              .formatted(
                  Length.decimal(line.spaceAbove()),
                  Length.decimal(line.area().start() - area.start()),
                  Length.decimal(line.numberWidth()),
                  type,
                  line.numberWidth() > 0 ? TexWriter.escaped(line.entry().number()) : "",
                  type,
                  label));
      inlines.printLine(line.text(), line.area());
      out.code(
              "}}}{%s}{%s}%s"
                  .formatted(
                      line.hasDots() ? "\\entrydots" : "\\hfill",
                      line.level() == 0 ? "\\null" : type + "\\pageref{" + label + "}}",
                      line.entry().children().isEmpty() ? "" : "\\nopagebreak"))
          .endLine();
    }
    out.line("\\bigskip}");
  }

  /** Sets the running heads, at the start of a chapter or of a section. */
  private void mark(Block.@Nullable Heading section) {
    out.code("\\markboth");
    for (String side : List.of(RunningHeads.LEFT, RunningHeads.RIGHT)) {
      out.code(
          "{"
              + TexWriter.escaped(
                  section != null && heads.showsSections(side)
                      ? heads.of(section)
                      : heads.of(Objects.requireNonNull(chapter), side))
              + "}");
    }
  }

  private void classicContents(List<TocEntry> outline) {
    int top = outline.stream().mapToInt(TocEntry::level).min().orElse(1);
    // LaTeX counts chapters as depth 0.
    int depth = Math.min(top + book.contentsDepth() - 2, SECTIONS.size() - 1);
    out.line("\\setcounter{tocdepth}{" + depth + "}")
        .line("{\\hypersetup{hidelinks}\\tableofcontents}")
        .line("\\clearpage\\markright{}");
  }

  private void section(Block.Heading heading, List<Inline> content, TextArea area) {
    out.endLine().code("\\" + SECTIONS.get(heading.level() - 1));
    String title = PlainText.of(new TocEntry(heading.symbol(), heading.level(), List.of()).line());
    String side = TexWriter.sideOf(area.alignment());
    // Notes, links and switches must stay out of the contents and the running heads.
    boolean isLong = title.length() > MAX_UNBROKEN_TITLE;
    if (isLong
        || !book.isClassic()
        || !side.isEmpty()
        || !area.style().effects().isEmpty()
        || !content.stream().allMatch(Inline.Text.class::isInstance)) {
      out.code("[{" + TexWriter.escaped(title) + "}]");
    }
    out.code("{" + side + (isLong ? "\\interlinepenalty=0 " : ""));
    inlines.printLine(content, area);
    out.code("}");
    heading
        .attributes()
        .target()
        .ifPresent(anchor -> out.code("\\label{" + TexInlines.labelOf(anchor) + "}"));
    String head = area.page().runningHead(title);
    if (!book.isClassic() && heading.level() <= 2) {
      mark(heading);
    } else if (heading.level() == 1 && !head.equals(title)) {
      out.code("\\markright{" + TexWriter.escaped(head) + "}");
    }
  }
}
