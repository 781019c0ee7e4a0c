package dev.markup.book.lower;

import dev.markup.book.model.Note;
import dev.markup.book.model.Symbol;
import dev.markup.tree.Element;
import org.jspecify.annotations.Nullable;

/** A note that has been marked, with the element that is to be lowered as its text. */
final class PendingNote {
  private final Note note;
  private final Element text;
  private final @Nullable PendingNote outer;
  private final int depth;
  private final String language;

  PendingNote(Symbol symbol, Element text, @Nullable PendingNote outer, String language) {
    this.language = language;
    this.note = new Note(symbol, outer == null ? null : outer.note);
    this.text = text;
    this.outer = outer;
    this.depth = outer == null ? 1 : outer.depth + 1;
  }

  Note note() {
    return note;
  }

  Element text() {
    return text;
  }

  String language() {
    return language;
  }

  int depth() {
    return depth;
  }

  /** Returns whether this is another note, or is inside it. */
  boolean isWithin(@Nullable PendingNote other) {
    PendingNote open = this;
    while (open != null && !open.equals(other)) {
      open = open.outer;
    }
    return open != null;
  }

  /** Returns the serial of the outermost note's anchor, which is made at its mark. */
  int position() {
    return outer == null ? note.anchor().serial() : outer.position();
  }
}
