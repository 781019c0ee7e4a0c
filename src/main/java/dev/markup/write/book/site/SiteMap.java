package dev.markup.write.book.site;

import dev.markup.book.model.Anchor;
import dev.markup.book.model.Block;
import dev.markup.book.model.Book;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Matter;
import dev.markup.book.model.Note;
import dev.markup.book.model.TocEntry;
import dev.markup.io.FileTree;
import dev.markup.io.Workspace;
import dev.markup.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Divides a book into pages, and knows the page of each place in it. */
final class SiteMap {
  private final List<SitePage> pages = new ArrayList<>();
  private final List<SitePage> byChapter = new ArrayList<>();
  private final Map<Integer, List<TocEntry>> topEntries = new HashMap<>();
  private final Map<Integer, List<Note>> notes;
  private final boolean hasTextAtHome;

  SiteMap(Book book, Workspace workspace) {
    this.notes = book.notesOfChapters();
    collect(book.outline(), -1);
    List<Chapter> chapters = book.chapters();
    PageNames names = new PageNames(book, workspace);
    // The tables of contents that start a book belong on its home page.
    int next =
        (int)
            chapters.stream()
                .takeWhile(
                    chapter -> chapter.blocks().stream().allMatch(Block.Contents.class::isInstance))
                .count();
    this.hasTextAtHome = next < chapters.size() && names.isIndex(chapters.get(next));
    if (hasTextAtHome) {
      names.claim(chapters.get(next));
      add(PageNames.HOME, chapters.get(next), IntStream.rangeClosed(0, next++).boxed().toList());
    } else {
      add(
          new SitePage(
              0,
              PageNames.HOME,
              "",
              book.metadata().titleOrDefault(),
              Matter.FRONT,
              IntStream.range(0, next).boxed().toList(),
              List.of()));
    }
    for (int i = next; i < chapters.size(); i++) {
      add(names.claim(chapters.get(i)), chapters.get(i), List.of(i));
    }
  }

  /** Returns whether the home page has a chapter's text, besides the title and the contents. */
  boolean hasTextAtHome() {
    return hasTextAtHome;
  }

  List<SitePage> pages() {
    return pages;
  }

  SitePage pageOf(Anchor place) {
    return byChapter.get(place.chapter());
  }

  List<Note> notesOf(int chapter) {
    return notes.getOrDefault(chapter, List.of());
  }

  /** Returns the URL of a place from the top of the site. */
  String urlOf(Anchor place) {
    return Urls.ofPath(pageOf(place).file())
        + (place.id().isEmpty() ? "" : Urls.fragment(place.id()));
  }

  private void add(String file, Chapter chapter, List<Integer> shown) {
    List<TocEntry> entries = topEntries.getOrDefault(chapter.start().chapter(), List.of());
    boolean startsWithEntry = !entries.isEmpty() && entries.get(0).anchor().equals(chapter.start());
    add(
        new SitePage(
            pages.size(),
            file,
            startsWithEntry ? entries.get(0).number() : "",
            chapter.title().isEmpty() ? FileTree.stem(file) : chapter.title(),
            chapter.matter(),
            shown,
            startsWithEntry
                ? Stream.concat(entries.get(0).children().stream(), entries.stream().skip(1))
                    .toList()
                : entries));
  }

  private void add(SitePage page) {
    pages.add(page);
    page.chapters().forEach(chapter -> byChapter.add(page));
  }

  private void collect(List<TocEntry> entries, int chapterAbove) {
    for (TocEntry entry : entries) {
      int chapter = entry.anchor().chapter();
      if (chapter != chapterAbove) {
        topEntries.computeIfAbsent(chapter, any -> new ArrayList<>()).add(entry);
      }
      collect(entry.children(), chapter);
    }
  }
}
