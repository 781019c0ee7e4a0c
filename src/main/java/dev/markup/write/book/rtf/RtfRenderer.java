package dev.markup.write.book.rtf;

import dev.markup.book.context.Capabilities;
import dev.markup.book.context.Capabilities.Feature;
import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.io.OutputSet;
import dev.markup.layout.Page;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import dev.markup.write.book.Renderer;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Set;

/** Writes a book as RTF for word processors, with native styles, lists and footnotes. */
public final class RtfRenderer implements Renderer {
  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        "RTF",
        EnumSet.of(
            Feature.PAGES,
            Feature.DRAWN_FORMULAS,
            Feature.ANY_URL_SCHEME,
            Feature.LINKS_TO_FILES,
            Feature.SYSTEM_FONTS),
        EnumSet.of(Image.Kind.PNG, Image.Kind.JPEG),
        Set.of("rtf"));
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) {
    Page page = new Page(book);
    RtfLanguage language = new RtfLanguage(book);
    RtfHeader header = new RtfHeader(page, language);
    RtfWriter body = new RtfWriter();
    new RtfBook(book, page, body, header, reporter).print();
    // The header lists what the body uses, so it is made last. Without \stshfdbch, LibreOffice
    // widens runs of spaces.
    String document =
        "{\\rtf1\\ansi\\ansicpg1252\\uc1\\deff0\\stshfdbch0"
            + language.ofDocument()
            + "\n"
            + header.print()
            + information(book.metadata())
            + layout(book, page)
            + body
            + "}\n";
    return OutputSet.of(document.getBytes(StandardCharsets.US_ASCII));
  }

  private static String information(Metadata metadata) {
    return "{\\info{\\title %s}{\\author %s}}\n"
        .formatted(
            RtfWriter.escaped(metadata.title()),
            RtfWriter.escaped(metadata.text(Metadata.Field.AUTHOR)));
  }

  private static String layout(Book book, Page page) {
    return "\\paperw%s\\paperh%s\\margl%s\\margr%s\\margt%s\\margb%s\\widowctrl\\hyphauto\\ftnbj\\ftnnar\\fet0\n"
            .formatted(
                RtfWriter.twips(page.width()),
                RtfWriter.twips(page.height()),
                RtfWriter.twips(page.innerMargin()),
                RtfWriter.twips(page.outerMargin()),
                RtfWriter.twips(page.topMargin()),
                RtfWriter.twips(page.bottomMargin()))
        + (page.isTwoSided() ? "\\facingp\\margmirror" : "")
        + (book.metadata().isRightToLeft() ? "\\rtldoc" : "")
        + "{\\*\\ftnsep\\pard\\plain\\chftnsep\\par}\n";
  }
}
