package dev.markup.book.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A footnote. It is made at its first mark, and gets its text after the chapters are lowered. */
public final class Note {
  private final Symbol symbol;
  private final List<Anchor> marks = new ArrayList<>();
  private final List<Note> inner = new ArrayList<>();
  private List<Block> blocks = List.of();
  private int number;

  /** {@code outer} is the note that contains the first mark, if any. */
  public Note(Symbol symbol, @Nullable Note outer) {
    this.symbol = symbol;
    if (outer != null) {
      outer.inner.add(this);
    }
  }

  public int number() {
    return number;
  }

  public void setNumber(int newNumber) {
    number = newNumber;
  }

  public Symbol symbol() {
    return symbol;
  }

  public Anchor anchor() {
    return symbol.anchor();
  }

  /** Returns the places that refer to the note, of which there is at least one. */
  public List<Anchor> marks() {
    return Collections.unmodifiableList(marks);
  }

  public List<Block> blocks() {
    return blocks;
  }

  public void setBlocks(List<Block> text) {
    blocks = text;
  }

  /** Returns the notes inside this one, at any depth, by number. On a page they follow it. */
  public List<Note> innerNotes() {
    List<Note> all = new ArrayList<>(inner);
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).inner);
    }
    return all;
  }

  public Inline.NoteMark addMark(Symbol mark) {
    marks.add(mark.anchor());
    symbol.addReference(mark.range(), "");
    return new Inline.NoteMark(this, mark.anchor());
  }
}
