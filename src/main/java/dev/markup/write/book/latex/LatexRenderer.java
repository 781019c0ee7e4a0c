package dev.markup.write.book.latex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.context.Capabilities;
import dev.markup.book.context.Capabilities.Feature;
import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.book.style.Length;
import dev.markup.io.OutputSet;
import dev.markup.layout.Page;
import dev.markup.layout.Theme;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import dev.markup.write.book.Renderer;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Writes a book as a LaTeX document for LuaLaTeX or pdfLaTeX, with copies of its images. */
public final class LatexRenderer implements Renderer {
  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        "LaTeX",
        EnumSet.of(Feature.ANY_URL_SCHEME, Feature.LINKS_TO_FILES, Feature.FRAGMENTS),
        EnumSet.of(Image.Kind.PNG, Image.Kind.JPEG),
        Set.of("latex", "tex"));
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) {
    TexWriter body = new TexWriter(reporter);
    Page page = new Page(book, new Theme("latex"));
    Preamble preamble = new Preamble(book, page);
    ImageCopies images = new ImageCopies(context.workspace().output().orElse(null), reporter);
    TexBlocks blocks = new TexBlocks(book, page, body, preamble, images, reporter);
    boolean isWhole = !book.options().fragment();
    if (isWhole && !book.titlePage().isEmpty()) {
      titlePage(book, page, body);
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

  private static void titlePage(Book book, Page page, TexWriter out) {
    out.line("\\thispagestyle{empty}")
        .line("\\vspace*{" + Math.round(page.spaceAboveTitle(book.titlePage()) * 0.8) + "pt}")
        .line("\\begin{center}");
    for (Metadata.TitleLine line : book.titlePage()) {
      String font =
          switch (line.field()) {
            case TITLE -> line.isLong() ? "\\LARGE\\bfseries " : "\\Huge\\bfseries ";
            case SUBTITLE -> "\\Large\\itshape ";
            case AUTHOR -> "\\Large ";
            default -> "";
          };
      out.code("\\vspace{" + Length.decimal(page.emsAbove(line)) + "em}{" + font)
          .text(line.text().text(), line.text().range(), false)
          .code("\\par}")
          .endLine();
    }
    out.line("\\end{center}").line("\\clearpage").blankLine();
  }
}
