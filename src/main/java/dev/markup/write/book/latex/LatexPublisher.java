package dev.markup.write.book.latex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.Book;
import dev.markup.book.Extent;
import dev.markup.book.Medium;
import dev.markup.book.Metadata;
import dev.markup.book.Page;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.Publisher;
import dev.markup.write.WriteContext;
import java.util.List;

/** Writes a book as a LaTeX document for LuaLaTeX or pdfLaTeX, with copies of its images. */
public final class LatexPublisher implements Publisher {
  @Override
  public Medium medium() {
    return Medium.LATEX;
  }

  @Override
  public OutputSet publish(Book book, WriteContext context, Reporter reporter) {
    Tex body = new Tex(reporter);
    Preamble preamble = new Preamble(book);
    ImageCopies images = new ImageCopies(context.workspace().output().orElse(null), reporter);
    TexBlocks blocks = new TexBlocks(book, body, preamble, images, reporter);
    boolean isWhole = !book.options().fragment();
    if (isWhole && !book.titlePage().isEmpty()) {
      titlePage(book, body);
    }
    for (int i = 0; i < book.chapters().size(); i++) {
      blocks.chapter(book.chapters().get(i), i == 0);
    }
    String text = body.toString().stripTrailing() + "\n";
    String document =
        isWhole
            ? preamble.print() + "\n\\begin{document}\n\n" + text + "\n\\end{document}\n"
            : text;
    return new OutputSet(List.of(document.getBytes(UTF_8)), images.copies());
  }

  private static void titlePage(Book book, Tex out) {
    out.line("\\thispagestyle{empty}")
        .line("\\vspace*{" + Math.round(Page.of(book).titleDrop(book.titlePage()) * 0.8) + "pt}")
        .line("\\begin{center}");
    for (Metadata.Credit credit : book.titlePage()) {
      String type =
          switch (credit.field()) {
            case TITLE -> credit.isLong() ? "\\LARGE\\bfseries " : "\\Huge\\bfseries ";
            case SUBTITLE -> "\\Large\\itshape ";
            case AUTHOR -> "\\Large ";
            default -> "";
          };
      out.code("\\vspace{" + Extent.decimal(credit.spaceAbove()) + "em}{" + type)
          .text(credit.words().text(), credit.words().range(), false)
          .code("\\par}")
          .endLine();
    }
    out.line("\\end{center}").line("\\clearpage").blankLine();
  }
}
