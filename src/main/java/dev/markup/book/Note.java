package dev.markup.book;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A footnote. It is numbered at its first mark, and filled after the text that holds the mark. */
public final class Note {
  private final int number;
  private final Anchor anchor;
  private final List<Anchor> marks = new ArrayList<>();
  private final List<Note> inner = new ArrayList<>();
  private List<Block> blocks = List.of();

  /** Takes the note's number and place, and the note that first marks it, if one does. */
  public Note(int number, Anchor anchor, @Nullable Note outer) {
    this.number = number;
    this.anchor = anchor;
    if (outer != null) {
      outer.inner.add(this);
    }
  }

  /** Returns the number, from 1. */
  public int number() {
    return number;
  }

  /** Returns the place of the note's text. */
  public Anchor anchor() {
    return anchor;
  }

  /** Returns the places that refer to the note, of which there is at least one. */
  public List<Anchor> marks() {
    return Collections.unmodifiableList(marks);
  }

  /** Returns the text. */
  public List<Block> blocks() {
    return blocks;
  }

  /** Returns the notes inside this one, at any depth, by number. On a page they follow it. */
  public List<Note> innerNotes() {
    List<Note> all = new ArrayList<>(inner);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).inner);
    }
    return all;
  }

  /** Returns a new mark of this note, at a place. */
  public Inline.Mark markAt(Anchor place) {
    marks.add(place);
    return new Inline.Mark(this, place);
  }

  /** Sets the text. */
  public void fill(List<Block> text) {
    blocks = text;
  }
}
