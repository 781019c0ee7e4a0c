package dev.markup.write.book.rtf;

import dev.markup.book.Book;
import dev.markup.book.Medium;
import dev.markup.book.Metadata;
import dev.markup.book.Page;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.Publisher;
import dev.markup.write.WriteContext;
import java.nio.charset.StandardCharsets;

/** Writes a book as RTF for word processors, with styles, lists and footnotes of their own kind. */
public final class RtfPublisher implements Publisher {
  @Override
  public Medium medium() {
    return Medium.RTF;
  }

  @Override
  public OutputSet publish(Book book, WriteContext context, Reporter reporter) {
    Page page = Page.of(book);
    Header header = new Header(page);
    Rtf body = new Rtf();
    RtfBlocks blocks = new RtfBlocks(book, body, header, reporter);
    blocks.printBook();
    // The header lists what the body uses, so it is made last. Without \stshfdbch, LibreOffice
    // widens runs of spaces.
    String document =
        "{\\rtf1\\ansi\\ansicpg1252\\uc1\\deff0\\stshfdbch0\n"
            + header.print()
            + information(book.metadata())
            + layout(page, !book.titlePage().isEmpty())
            + body
            + "}\n";
    return OutputSet.of(document.getBytes(StandardCharsets.US_ASCII));
  }

  private static String information(Metadata metadata) {
    return "{\\info{\\title %s}{\\author %s}}\n"
        .formatted(
            Rtf.escaped(metadata.title()), Rtf.escaped(metadata.text(Metadata.Field.AUTHOR)));
  }

  private static String layout(Page page, boolean hasTitlePage) {
    return "\\paperw%s\\paperh%s\\margl%3$s\\margr%3$s\\margt%4$s\\margb%4$s\\widowctrl\\hyphauto\\ftnbj\\ftnnar\\fet0\n"
            .formatted(
                Rtf.twips(page.width()),
                Rtf.twips(page.height()),
                Rtf.twips(page.sideMargin()),
                Rtf.twips(page.endMargin()))
        + "{\\*\\ftnsep\\pard\\plain\\chftnsep\\par}\n\\sectd"
        + (hasTitlePage ? "\\titlepg" : "")
        + "{\\footer\\pard\\plain\\qc\\f0\\fs20{\\field{\\*\\fldinst PAGE}{\\fldrslt 1}}\\par}\n";
  }
}
