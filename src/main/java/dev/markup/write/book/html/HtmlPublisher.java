package dev.markup.write.book.html;

import dev.markup.book.Anchor;
import dev.markup.book.Book;
import dev.markup.book.Chapter;
import dev.markup.book.Medium;
import dev.markup.book.Metadata;
import dev.markup.book.Note;
import dev.markup.book.Term;
import dev.markup.book.Urls;
import dev.markup.book.image.Image;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.Publisher;
import dev.markup.write.WriteContext;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Writes a book as one page that needs no other file. */
public final class HtmlPublisher implements Publisher {
  @Override
  public Medium medium() {
    return Medium.HTML;
  }

  @Override
  public OutputSet publish(Book book, WriteContext context, Reporter reporter) throws IOException {
    HtmlBlocks page = new HtmlBlocks(book, new OnePage());
    boolean isWhole = !book.options().fragment();
    if (isWhole) {
      head(book, page, reporter);
    }
    for (Chapter chapter : book.chapters()) {
      page.chapter(chapter);
    }
    if (!book.notes().isEmpty()) {
      endnotes(book, page);
    }
    page.tags().raw(isWhole ? "</main>\n</body>\n</html>\n" : "");
    return new OutputSet(page.tags().bytes(), Map.of());
  }

  private static void head(Book book, HtmlBlocks page, Reporter reporter) {
    HtmlTags tags = page.tags();
    Metadata metadata = book.metadata();
    tags.raw("<!DOCTYPE html>\n")
        .open("html", "lang", metadata.language())
        .raw("\n<head>\n<meta charset=\"utf-8\">\n");
    tags.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        .raw("\n");
    for (String author : metadata.all(Metadata.Field.AUTHOR)) {
      tags.open("meta", "name", "author", "content", author).raw("\n");
    }
    tags.open("title").text(metadata.titleOrStandIn()).closeLine("title");
    // In CSS "\/" is a slash, so the style sheet cannot end its own element.
    tags.raw("<style>\n")
        .raw(Css.of(book, true, reporter).replace("</", "<\\/"))
        .raw("</style>\n</head>\n<body>\n<main>\n");
    boolean startsWithTitle = book.chapters().get(0).title().equals(metadata.title());
    page.titleBlock(
        metadata.credits().stream()
            .filter(credit -> !startsWithTitle || credit.field() != Metadata.Field.TITLE)
            .toList());
  }

  private static void endnotes(Book book, HtmlBlocks page) {
    HtmlTags tags = page.tags();
    tags.open(
            "div",
            "class",
            "markup-notes",
            "role",
            "doc-endnotes",
            "aria-label",
            Term.NOTES.in(book.metadata()))
        .raw("\n<ol>\n");
    for (Note note : book.notes()) {
      tags.open("li", "id", note.anchor().id()).raw("\n");
      page.noteText(note, List.of());
      tags.closeLine("li");
    }
    tags.raw("</ol>\n</div>\n");
  }

  private static final class OnePage implements HtmlBlocks.Site {
    @Override
    public boolean isEpub() {
      return false;
    }

    @Override
    public String urlOf(Anchor target) {
      return Urls.fragment(target.id());
    }

    @Override
    public String urlOf(Image image) {
      return "data:"
          + image.kind().mediaType()
          + ";base64,"
          + Base64.getEncoder().encodeToString(image.bytes());
    }
  }
}
