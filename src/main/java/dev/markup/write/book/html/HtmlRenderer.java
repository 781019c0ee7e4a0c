package dev.markup.write.book.html;

import dev.markup.book.context.Capabilities;
import dev.markup.book.context.Capabilities.Feature;
import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.book.model.Metadata;
import dev.markup.book.model.Note;
import dev.markup.io.OutputSet;
import dev.markup.io.Workspace;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import dev.markup.write.book.Renderer;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a book as one page that needs no other file. */
public final class HtmlRenderer implements Renderer {
  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        "HTML",
        EnumSet.of(
            Feature.FRAGMENTS,
            Feature.FLOATS,
            Feature.LINKS_TO_NOTES,
            Feature.ANY_URL_SCHEME,
            Feature.LINKS_TO_FILES,
            Feature.EMPTY_URLS,
            Feature.REMOTE_MEDIA,
            Feature.VIEWER_DRAWS_IMAGES,
            Feature.HTML_IN_SVG,
            Feature.SYSTEM_FONTS,
            Feature.FILTERS_TEXT,
            Feature.WEB_PAGE),
        EnumSet.allOf(Image.Kind.class),
        Set.of("html"));
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) throws IOException {
    OnePage site = new OnePage(book);
    HtmlBlocks page = new HtmlBlocks(book, site);
    boolean isWhole = !book.options().fragment();
    if (isWhole) {
      head(book, page, site, context.workspace(), reporter);
    }
    Map<Integer, List<Note>> notes =
        book.appearance().notesByChapter()
            ? book.notesOfChapters()
            : Map.of(book.chapters().size() - 1, book.notes());
    for (int i = 0; i < book.chapters().size(); i++) {
      page.chapter(book.chapters().get(i));
      endnotes(notes.getOrDefault(i, List.of()), book, page);
    }
    page.out().raw(isWhole ? "</main>\n</body>\n</html>\n" : "");
    return new OutputSet(page.out().bytes(), Map.of());
  }

  private static void head(
      Book book, HtmlBlocks page, OnePage site, Workspace workspace, Reporter reporter) {
    HtmlWriter out = page.out();
    Metadata metadata = book.metadata();
    out.raw("<!DOCTYPE html>\n")
        .open("html", page.rootAttributes(), "lang", metadata.language())
        .raw("\n<head>\n<meta charset=\"utf-8\">\n");
    out.open("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
        .raw("\n");
    for (String author : metadata.all(Metadata.Field.AUTHOR)) {
      out.open("meta", "name", "author", "content", author).raw("\n");
    }
    out.open("title").text(metadata.titleOrDefault()).closeLine("title");
    // In CSS "\/" is a slash, so the style sheet cannot end its own element.
    out.raw("<style>\n").raw(StyleSheet.of(book, site, workspace, reporter).replace("</", "<\\/"));
    site.writeSharedImages(out);
    out.raw("</style>\n</head>\n<body>\n<main>\n");
    book.titleBlocks().forEach(page.frontMatter()::titlePage);
  }

  private static void endnotes(List<Note> notes, Book book, HtmlBlocks page) {
    if (notes.isEmpty()) {
      return;
    }
    HtmlWriter out = page.out();
    out.open(
            "div",
            "class",
            "markup-notes",
            "role",
            "doc-endnotes",
            "aria-label",
            book.word("notes"))
        .raw("\n<ol>\n");
    for (Note note : notes) {
      out.open("li", "id", note.anchor().id()).raw("\n");
      page.noteText(note, List.of());
      out.closeLine("li");
    }
    out.raw("</ol>\n</div>\n");
  }
}
