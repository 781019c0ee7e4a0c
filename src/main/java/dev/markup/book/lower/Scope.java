package dev.markup.book.lower;

import dev.markup.book.model.Inline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the nodes being lowered are.
 *
 * @param chapter the index of their chapter
 * @param isInOutline false in quotes, lists, tables and notes
 * @param isInlineOnly whether blocks are impossible here, as in a heading
 * @param isAmongBlocks whether their siblings are blocks, which makes a logical tag a block too
 * @param marksAfterLink inside a link, collects the note marks that must follow it; otherwise null
 * @param note the note that holds them, if one does
 */
record Scope(
    int chapter,
    boolean isInOutline,
    boolean isInlineOnly,
    boolean isAmongBlocks,
    @Nullable List<Inline> marksAfterLink,
    @Nullable PendingNote note) {
  static Scope ofChapter(int chapter) {
    return new Scope(chapter, true, false, false, null, null);
  }

  static Scope ofNote(PendingNote note) {
    return new Scope(note.note().anchor().chapter(), false, false, false, null, note);
  }

  boolean isInLink() {
    return marksAfterLink != null;
  }

  Scope outsideOutline() {
    return new Scope(chapter, false, isInlineOnly, isAmongBlocks, marksAfterLink, note);
  }

  Scope inlineOnly() {
    return isInlineOnly ? this : new Scope(chapter, isInOutline, true, false, marksAfterLink, note);
  }

  Scope amongBlocks(boolean value) {
    return value == isAmongBlocks
        ? this
        : new Scope(chapter, isInOutline, isInlineOnly, value, marksAfterLink, note);
  }

  Scope insideLink(List<Inline> marks) {
    return new Scope(chapter, isInOutline, true, false, marks, note);
  }
}
