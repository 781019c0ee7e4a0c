package dev.markup.write.book.epub;

import dev.markup.book.image.Image;
import dev.markup.book.model.Anchor;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Note;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.ReferenceList;
import dev.markup.book.model.TitlePage;
import dev.markup.notation.XmlText;
import dev.markup.text.Urls;
import dev.markup.write.book.html.HtmlBlocks;
import dev.markup.write.book.html.HtmlWriter;
import dev.markup.write.book.html.PageContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Prints the XHTML files of an EPUB. */
final class EpubPages implements PageContext {
  private static final int NAVIGATION_LEVELS = 3;

  private final Book book;
  private final EpubContainer container;
  private final Map<String, Landmark> landmarks = new LinkedHashMap<>();
  private int currentChapter = -1;

  private record Landmark(String file, String title) {}

  EpubPages(Book book, EpubContainer container) {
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
  public String[] attributesOf(Image image, String alt) {
    return new String[] {"src", container.addImage(image, ""), "alt", alt};
  }

  void addCover(Image cover) {
    String url = container.addImage(cover, EpubContainer.COVER);
    String alt = XmlText.escapeValue(book.metadata().titleOrDefault());
    add(
        "cover.xhtml",
        "",
        "",
        page ->
            page.out()
                .raw(
                    "<div class=\"markup-cover\"><img src=\"%s\" alt=\"%s\" role=\"doc-cover\"/></div>\n"
                        .formatted(url, alt)));
  }

  void addTitlePage(TitlePage content) {
    String file = content.kind().name().toLowerCase(Locale.ROOT) + ".xhtml";
    add(file, "", "", page -> page.frontMatter().titlePage(content));
    landmarks.put(
        switch (content.kind()) {
          case TITLE -> "titlepage";
          case COPYRIGHT -> "copyright-page";
          case DEDICATION -> "dedication";
        },
        new Landmark(file, content.lines().get(0).text().text()));
  }

  void addChapter(int index, List<Note> notes) {
    Chapter chapter = book.chapters().get(index);
    currentChapter = index;
    addLandmarks(chapter, fileOf(index));
    add(
        fileOf(index),
        chapter.title(),
        "",
        page -> {
          page.chapter(chapter);
          if (!notes.isEmpty()) {
            page.out().open("div", "class", "markup-notes").raw("\n");
            notes.forEach(note -> note(note, page));
            page.out().closeLine("div");
          }
        });
    currentChapter = -1;
  }

  void addNavigation() {
    String title = book.word(Block.Contents.OUTLINE);
    add(
        "nav.xhtml",
        title,
        EpubContainer.NAVIGATION,
        page -> {
          HtmlWriter out = page.out().open("nav", "epub:type", "toc", "role", "doc-toc").raw("\n");
          out.open("h1").text(title).closeLine("h1");
          if (book.outline().isEmpty()) {
            out.raw("<ol><li>")
                .open("a", "href", fileOf(0))
                .text(book.metadata().titleOrDefault())
                .raw("</a></li></ol>\n");
          }
          page.frontMatter()
              .outline(book.outline(), Math.max(NAVIGATION_LEVELS, book.contentsDepth()));
          out.closeLine("nav");
          printLandmarks(out);
        });
  }

  private void addLandmarks(Chapter chapter, String file) {
    for (Block block : chapter.blocks()) {
      if (block instanceof Block.Contents list && !list.name().equals("listings")) {
        landmarks.put(
            list.isOutline() ? "toc" : list.name().equals("figures") ? "loi" : "lot",
            new Landmark(file, book.word(list.name())));
      } else if (block instanceof ReferenceList list && !chapter.title().isEmpty()) {
        landmarks.put(
            list.isIndex() ? "index" : "bibliography", new Landmark(file, chapter.title()));
      }
    }
    if (!chapter.blocks().stream().allMatch(Block.Contents.class::isInstance)
        || book.chapters().size() == 1) {
      landmarks.putIfAbsent(
          switch (chapter.matter()) {
            case FRONT -> "frontmatter";
            case PART, MAIN -> "bodymatter";
            case APPENDIX -> "appendix";
            case BACK -> "backmatter";
          },
          new Landmark(
              file,
              chapter.title().isEmpty() ? book.metadata().titleOrDefault() : chapter.title()));
    }
  }

  private void printLandmarks(HtmlWriter out) {
    out.open("nav", "epub:type", "landmarks", "hidden", "hidden").raw("\n<ol>\n");
    landmarks.forEach(
        (type, place) ->
            out.raw("<li>")
                .open("a", "epub:type", type, "href", place.file)
                .text(PlainText.shortened(place.title, 80))
                .raw("</a></li>\n"));
    out.raw("</ol>\n").closeLine("nav");
  }

  private static void note(Note note, HtmlBlocks page) {
    page.out()
        .open("aside", "id", note.anchor().id(), "epub:type", "footnote", "role", "doc-footnote")
        .raw("\n");
    page.noteText(note, List.of(Inline.Text.of(note.number() + ". ")));
    page.out().closeLine("aside");
  }

  private void add(String file, String title, String property, Consumer<HtmlBlocks> body) {
    HtmlBlocks page = new HtmlBlocks(book, this);
    String language = book.metadata().language();
    HtmlWriter out =
        page.out().raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!DOCTYPE html>\n");
    out.open(
        "html",
        page.rootAttributes(),
        "xmlns",
        "http://www.w3.org/1999/xhtml",
        "xmlns:epub",
        "http://www.idpf.org/2007/ops",
        "lang",
        language,
        "xml:lang",
        language);
    out.raw("\n<head>\n")
        .open("title")
        .text(title.isEmpty() ? book.metadata().titleOrDefault() : title)
        .closeLine("title");
    out.raw("<link rel=\"stylesheet\" href=\"style.css\"/>\n</head>\n<body>\n");
    body.accept(page);
    out.raw("</body>\n</html>\n");
    container.add(
        file,
        EpubContainer.XHTML,
        (property + (out.hasMathMl() ? " mathml" : "")).strip(),
        out.toByteArray());
  }

  private static String fileOf(int chapter) {
    return "chapter-" + (chapter + 1) + ".xhtml";
  }

  @Override
  public String urlOfFont(String name, byte[] font) {
    container.add("fonts/" + name + ".ttf", "font/ttf", "", font);
    return "fonts/" + name + ".ttf";
  }
}
