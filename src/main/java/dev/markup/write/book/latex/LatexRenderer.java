package dev.markup.write.book.latex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.context.Capabilities;
import dev.markup.book.context.Capabilities.Feature;
import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.io.OutputSet;
import dev.markup.layout.Page;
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
        EnumSet.of(
            Feature.PAGES,
            Feature.FIXED_PAGES,
            Feature.ANY_URL_SCHEME,
            Feature.LINKS_TO_FILES,
            Feature.FRAGMENTS),
        EnumSet.of(Image.Kind.PNG, Image.Kind.JPEG),
        Set.of("latex", "tex"));
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) {
    TexWriter body = new TexWriter(reporter);
    Page page = new Page(book);
    Preamble preamble = new Preamble(book, page, body);
    Companions files = new Companions(context.workspace().output().orElse(null));
    new TexBook(
            book,
            page,
            body,
            new TexBlocks(book, page, body, preamble, new ImageCopies(files, reporter), reporter))
        .print();
    String text = body.toString().stripTrailing() + "\n";
    if (!book.options().fragment()) {
      TexTheme theme = new TexTheme(page, files, context.workspace(), reporter);
      text =
          preamble.print(
                  book.isClassic()
                      ? ""
                      : (body.hasUncovered() ? theme.fallbacks(book.options().fonts()) : "")
                          + theme.fonts()
                          + theme.definitions())
              + "\n\\begin{document}\n\n"
              + text
              + "\n\\end{document}\n";
    }
    return new OutputSet(List.of(text.getBytes(UTF_8)), files.files());
  }
}
