package dev.markup.write.book.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.context.Capabilities;
import dev.markup.book.context.Capabilities.Feature;
import dev.markup.book.image.Image;
import dev.markup.book.model.Book;
import dev.markup.book.model.Note;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.WriteContext;
import dev.markup.write.book.Renderer;
import dev.markup.write.book.html.StyleSheet;
import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a book as EPUB 3: a file for each chapter, with that chapter's notes at its end. */
public final class EpubRenderer implements Renderer {
  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        "EPUB",
        EnumSet.of(
            Feature.COVER,
            Feature.FLOATS,
            Feature.LINKS_TO_NOTES,
            Feature.VIEWER_DRAWS_IMAGES,
            Feature.SYSTEM_FONTS),
        EnumSet.complementOf(EnumSet.of(Image.Kind.WEBP)),
        Set.of("epub"));
  }

  @Override
  public OutputSet render(Book book, WriteContext context, Reporter reporter) throws IOException {
    EpubContainer container = new EpubContainer(book);
    EpubPages pages = new EpubPages(book, container);
    container.add(
        "style.css",
        "text/css",
        "",
        StyleSheet.of(book, pages, context.workspace(), reporter).getBytes(UTF_8));
    book.cover().ifPresent(pages::addCover);
    book.titlePages().forEach(pages::addTitlePage);
    Map<Integer, List<Note>> notes = book.notesOfChapters();
    for (int i = 0; i < book.chapters().size(); i++) {
      pages.addChapter(i, notes.getOrDefault(i, List.of()));
    }
    pages.addNavigation();
    return OutputSet.of(container.zip());
  }
}
