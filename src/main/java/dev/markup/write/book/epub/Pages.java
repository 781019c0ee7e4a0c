package dev.markup.write.book.epub;

import dev.markup.book.Anchor;
import dev.markup.book.Book;
import dev.markup.book.Chapter;
import dev.markup.book.Inline;
import dev.markup.book.Note;
import dev.markup.book.Term;
import dev.markup.book.Topic;
import dev.markup.book.Urls;
import dev.markup.book.image.Image;
import dev.markup.notation.XmlText;
import dev.markup.write.book.html.HtmlBlocks;
import dev.markup.write.book.html.HtmlTags;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Consumer;

/** Prints the XHTML files of an EPUB. */
final class Pages implements HtmlBlocks.Site {
  private final Book book;
  private final Container container;
  private int currentChapter = -1;

  Pages(Book book, Container container) {
    this.book = book;
    this.container = container;
  }

  @Override
  public boolean isEpub() {
    return true;
  }

  @Override
  public String urlOf(Anchor target) {
    return (target.chapter() == currentChapter ? "" : fileOf(target.chapter()))
        + Urls.fragment(target.id());
  }

  @Override
  public String urlOf(Image image) {
    return container.addImage(image, "");
  }

  void addCover(Image cover) {
    String url = container.addImage(cover, Container.COVER);
    String alt = XmlText.escapeValue(book.metadata().titleOrStandIn());
    add(
        "cover.xhtml",
        "",
        "",
        page ->
            page.tags()
                .raw(
                    "<div class=\"markup-cover\"><img src=\"%s\" alt=\"%s\" role=\"doc-cover\"/></div>\n"
                        .formatted(url, alt)));
  }

  void addTitlePage() {
    add("title.xhtml", "", "", page -> page.titleBlock(book.titlePage()));
  }

  void addChapter(int index, List<Note> notes) {
    Chapter chapter = book.chapters().get(index);
    currentChapter = index;
    add(
        fileOf(index),
        chapter.title(),
        "",
        page -> {
          page.chapter(chapter);
          if (!notes.isEmpty()) {
            page.tags().open("div", "class", "markup-notes").raw("\n");
            notes.forEach(note -> note(note, page));
            page.tags().closeLine("div");
          }
        });
    currentChapter = -1;
  }

  void addNavigation() {
    String title = Term.CONTENTS.in(book.metadata());
    add(
        "nav.xhtml",
        title,
        Container.NAVIGATION,
        page -> {
          HtmlTags tags = page.tags().open("nav", "epub:type", "toc", "role", "doc-toc").raw("\n");
          tags.open("h1").text(title).closeLine("h1");
          if (book.outline().isEmpty()) {
            tags.raw("<ol><li>")
                .open("a", "href", fileOf(0))
                .text(book.metadata().titleOrStandIn())
                .raw("</a></li></ol>\n");
          }
          page.topics(book.outline(), Topic.LISTED_LEVELS);
          tags.closeLine("nav");
        });
  }

  private static void note(Note note, HtmlBlocks page) {
    page.tags()
        .open("aside", "id", note.anchor().id(), "epub:type", "footnote", "role", "doc-footnote")
        .raw("\n");
    page.noteText(note, List.of(Inline.Words.of(note.number() + ". ")));
    page.tags().closeLine("aside");
  }

  private void add(String file, String title, String property, Consumer<HtmlBlocks> body) {
    HtmlBlocks page = new HtmlBlocks(book, this);
    String language = book.metadata().language();
    HtmlTags tags =
        page.tags().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE html>\n");
    tags.open(
        "html",
        "xmlns",
        "http://www.w3.org/1999/xhtml",
        "xmlns:epub",
        "http://www.idpf.org/2007/ops",
        "lang",
        language,
        "xml:lang",
        language);
    tags.raw("\n<head>\n")
        .open("title")
        .text(title.isEmpty() ? book.metadata().titleOrStandIn() : title)
        .closeLine("title");
    tags.raw("<link rel=\"stylesheet\" href=\"style.css\"/>\n</head>\n<body>\n");
    body.accept(page);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    tags.raw("</body>\n</html>\n").bytes().forEach(bytes::writeBytes);
    container.add(file, Container.XHTML, property, bytes.toByteArray());
  }

  private static String fileOf(int chapter) {
    return "chapter-" + (chapter + 1) + ".xhtml";
  }
}
