package dev.markup.write.book.html;

import dev.markup.book.model.Attributes;
import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.Note;
import java.util.List;

/** Prints what a lone page and a page of a site have in common, around their chapters. */
public final class WebPage {
  private final Book book;
  private final HtmlBlocks blocks;
  private final HtmlWriter out;

  public WebPage(Book book, PageContext context) {
    this.book = book;
    this.blocks = new HtmlBlocks(book, context);
    this.out = blocks.out();
  }

  public HtmlBlocks blocks() {
    return blocks;
  }

  /** Prints the start of the page, and leaves its {@code head} open. */
  public void startHead(String title) {
    Metadata metadata = book.metadata();
    out.raw("<!DOCTYPE html>\n")
        .open("html", blocks.rootAttributes(), "lang", metadata.language())
        .raw("\n<head>\n<meta charset=\"utf-8\">\n");
    out.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        .raw("\n");
    for (String author : metadata.all(Metadata.Field.AUTHOR)) {
      out.open("meta", "name", "author", "content", author).raw("\n");
    }
    out.open("title").text(title).closeLine("title");
  }

  public void endnotes(List<Note> notes) {
    if (notes.isEmpty()) {
      return;
    }
    out.open(
            "div",
            "class",
            "markup-notes",
            "role",
            "doc-endnotes",
            "aria-label",
            book.word("notes"))
        .raw("\n<ol>\n");
    int previous = 0;
    for (Note note : notes) {
      // Where numbers run through the book, those of one chapter need not be in a row.
      Attributes number =
          note.number() == previous + 1
              ? Attributes.NONE
              : Attributes.NONE.with("value", Integer.toString(note.number()));
      out.open("li", number, "id", note.anchor().id()).raw("\n");
      blocks.noteText(note, List.of());
      out.closeLine("li");
      previous = note.number();
    }
    out.raw("</ol>\n</div>\n");
  }
}
