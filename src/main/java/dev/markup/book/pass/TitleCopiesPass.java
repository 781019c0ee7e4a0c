package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.lower.Draft;
import dev.markup.book.model.Chapter;
import dev.markup.tree.Range;

/** Counts the book's title for each chapter that has none, and so can be given that one. */
final class TitleCopiesPass implements Pass {
  @Override
  public void run(Draft draft) {
    BookContext context = draft.context();
    int length = draft.metadata().title().length();
    for (Chapter chapter : draft.all(Chapter.class)) {
      if (chapter.title().isEmpty()) {
        Range start = context.symbols().at(chapter.start()).range();
        context.copies().count(length, "the book's title", start);
      }
    }
  }
}
