package dev.markup.write.book.epub;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.Book;
import dev.markup.book.Medium;
import dev.markup.book.Note;
import dev.markup.io.OutputSet;
import dev.markup.report.Reporter;
import dev.markup.write.Publisher;
import dev.markup.write.WriteContext;
import dev.markup.write.book.html.Css;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes a book as EPUB 3: a file for each chapter, with that chapter's notes at its end. */
public final class EpubPublisher implements Publisher {
  @Override
  public Medium medium() {
    return Medium.EPUB;
  }

  @Override
  public OutputSet publish(Book book, WriteContext context, Reporter reporter) throws IOException {
    Container container = new Container(book);
    container.add("style.css", "text/css", "", Css.of(book, false, reporter).getBytes(UTF_8));
    Pages pages = new Pages(book, container);
    book.cover().ifPresent(pages::addCover);
    if (!book.titlePage().isEmpty()) {
      pages.addTitlePage();
    }
    Map<Integer, List<Note>> notes =
        book.notes().stream().collect(Collectors.groupingBy(note -> note.anchor().chapter()));
    for (int i = 0; i < book.chapters().size(); i++) {
      pages.addChapter(i, notes.getOrDefault(i, List.of()));
    }
    pages.addNavigation();
    return OutputSet.of(container.zip());
  }
}
