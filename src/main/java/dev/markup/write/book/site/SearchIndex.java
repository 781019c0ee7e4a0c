package dev.markup.write.book.site;

import dev.markup.book.model.Anchor;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.BookNode;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Note;
import dev.markup.book.model.PlainText;
import dev.markup.book.model.ReferenceList;
import dev.markup.text.Json;
import dev.markup.text.Whitespace;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects the text of each section and note for {@code search.js}, which indexes it. It is written
 * as a script, since a page that is opened as a file cannot fetch JSON.
 */
final class SearchIndex {
  private final SiteMap map;

  /** The URL, the page's title, the section's title and the text. */
  private final List<List<String>> rows = new ArrayList<>();

  private final StringBuilder text = new StringBuilder();
  private Anchor start;
  private String title = "";

  private SearchIndex(SiteMap map, Anchor start) {
    this.map = map;
    this.start = start;
  }

  static String script(Book book, SiteMap map) {
    SearchIndex index = new SearchIndex(map, book.chapters().get(0).start());
    for (Chapter chapter : book.chapters()) {
      index.startSection(chapter.start(), "");
      chapter.blocks().forEach(index::add);
    }
    for (Note note : book.notes()) {
      index.startSection(note.anchor(), book.word("note") + " " + note.number());
      note.blocks().forEach(index::add);
    }
    index.endSection();
    return "window.markupSections = " + Json.of(index.rows) + ";\n";
  }

  private void add(BookNode node) {
    if (node instanceof Inline.Text run) {
      text.append(run.text());
    } else if (node instanceof Inline.Picture picture) {
      text.append(' ').append(picture.alt()).append(' ');
    } else if (node instanceof Inline.Maths maths) {
      text.append(maths.formula().text().get());
    } else if (node instanceof Block.Heading heading) {
      startSection(
          heading.anchor(),
          (heading.symbol().numeral() + " " + PlainText.of(heading.children())).strip());
    } else if (node instanceof Block.Verbatim listing) {
      listing.caption().forEach(this::add);
      text.append(' ').append(listing.code().text()).append(' ');
    } else if (!(node instanceof ReferenceList list && list.isIndex())) {
      String gap = node instanceof Inline && !(node instanceof Inline.LineBreak) ? "" : " ";
      text.append(gap);
      node.children().forEach(this::add);
      text.append(gap);
    }
  }

  private void startSection(Anchor place, String newTitle) {
    endSection();
    start = place;
    title = newTitle;
  }

  private void endSection() {
    String words = Whitespace.single(text.toString()).strip();
    if (!words.isEmpty() || !title.isEmpty()) {
      rows.add(List.of(map.urlOf(start), map.pageOf(start).numberAndTitle(), title, words));
    }
    text.setLength(0);
  }
}
