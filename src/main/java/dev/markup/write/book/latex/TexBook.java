package dev.markup.write.book.latex;

import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Metadata;
import dev.markup.book.style.Length;
import dev.markup.layout.Page;
import dev.markup.layout.TextArea;
import dev.markup.layout.TitleLayout;

/** Prints the title pages and the chapters of a LaTeX document, with their page numbers. */
final class TexBook {
  private final Book book;
  private final Page page;
  private final TexWriter out;
  private final TexBlocks blocks;

  TexBook(Book book, Page page, TexWriter out, TexBlocks blocks) {
    this.book = book;
    this.page = page;
    this.out = out;
    this.blocks = blocks;
  }

  void print() {
    boolean isWhole = !book.options().fragment();
    if (isWhole && book.appearance().hasFrontMatter()) {
      out.line("\\pagenumbering{roman}");
    }
    if (isWhole) {
      TitleLayout.of(book, page)
          .forEach(book.isClassic() ? this::classicTitlePage : this::titlePage);
    }
    for (int i = 0; i < book.chapters().size(); i++) {
      Chapter chapter = book.chapters().get(i);
      if (isWhole && book.startsMainMatter(i)) {
        out.line("\\cleardoublepage\\pagenumbering{arabic}");
      }
      boolean breaksItself =
          !chapter.blocks().isEmpty()
              && chapter.blocks().get(0) instanceof Block.Heading heading
              && heading.level() <= 1;
      if (i > 0 && (!breaksItself || page.theme().chaptersRunOn())) {
        out.line("\\clearpage\\markright{}");
      }
      blocks.chapter(chapter);
    }
  }

  private void titlePage(TitleLayout title) {
    if (title.isOwnPage()) {
      out.line(
              (title.startsAtRight() ? "\\cleardoublepage" : "\\clearpage")
                  + "\\thispagestyle{empty}")
          .line("\\vspace*{" + Math.round(title.spaceAbove() * 0.9) + "bp}");
    }
    for (Metadata.TitleLine line : title.content().lines()) {
      TextArea area = title.areaOf(line);
      out.code(
              "\\vspace{"
                  + Length.decimal(title.emsAbove(line))
                  + "\\bodysize}{\\parskip=0pt "
                  + TexStyles.alignment(area.alignment())
                  + "\\noindent"
                  + TexStyles.switches(area.style())
                  + "{}")
          .text(line.text().text(), line.text().range(), false)
          .code("\\par}")
          .endLine();
    }
    out.line(
            title.isOwnPage()
                ? "\\clearpage"
                : "\\vspace{" + page.theme().value("title-page.space-below") + "\\bodysize}")
        .blankLine();
  }

  private void classicTitlePage(TitleLayout title) {
    out.line("\\thispagestyle{empty}")
        .line("\\vspace*{" + Math.round(title.spaceAbove() * 0.8) + "pt}")
        .line("\\begin{center}");
    for (Metadata.TitleLine line : title.content().lines()) {
      String font =
          switch (line.field()) {
            case TITLE -> line.isLong() ? "\\LARGE\\bfseries " : "\\Huge\\bfseries ";
            case SUBTITLE -> "\\Large\\itshape ";
            case AUTHOR -> "\\Large ";
            default -> "";
          };
      out.code("\\vspace{" + Length.decimal(title.emsAbove(line)) + "em}{" + font)
          .text(line.text().text(), line.text().range(), false)
          .code("\\par}")
          .endLine();
    }
    out.line("\\end{center}").line("\\clearpage").blankLine();
  }
}
