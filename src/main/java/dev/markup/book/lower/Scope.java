package dev.markup.book.lower;

import dev.markup.book.model.Inline;
import dev.markup.tree.Element;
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
    @Nullable PendingNote note,
    Passage passage) {
  static Scope ofChapter(int chapter, String language) {
    return new Scope(chapter, true, false, false, null, null, new Passage(language, false, null));
  }

  static Scope ofNote(PendingNote note) {
    return new Scope(
        note.note().anchor().chapter(),
        false,
        false,
        false,
        null,
        note,
        new Passage(note.language(), false, note.note().symbol()));
  }

  boolean isInLink() {
    return marksAfterLink != null;
  }

  Scope outsideOutline() {
    return new Scope(chapter, false, isInlineOnly, isAmongBlocks, marksAfterLink, note, passage);
  }

  Scope inlineOnly() {
    return isInlineOnly
        ? this
        : new Scope(chapter, isInOutline, true, false, marksAfterLink, note, passage);
  }

  Scope amongBlocks(boolean value) {
    return value == isAmongBlocks
        ? this
        : new Scope(chapter, isInOutline, isInlineOnly, value, marksAfterLink, note, passage);
  }

  Scope insideLink(List<Inline> marks) {
    return new Scope(chapter, isInOutline, true, false, marks, note, passage);
  }

  Scope with(Passage other) {
    return other.equals(passage)
        ? this
        : new Scope(chapter, isInOutline, isInlineOnly, isAmongBlocks, marksAfterLink, note, other);
  }

  /** Returns the scope inside an element, which may have a language of its own. */
  Scope in(Element element) {
    return element.attributes().isEmpty() ? this : with(passage.in(element));
  }

  Scope literal() {
    return with(passage.literal());
  }

  /**
   * Returns a number that grows in reading order, given the serial of the latest anchor. A note is
   * read at its mark.
   */
  int position(int latestSerial) {
    return note == null ? latestSerial : note.position();
  }
}
