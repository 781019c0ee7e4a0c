package dev.markup.book.pass;

import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.book.model.Inline;
import dev.markup.book.model.LocalizedLabel;
import dev.markup.book.model.Note;
import dev.markup.book.model.SymbolTable;

/** Numbers the notes, and the figures that have a caption. */
final class NumberingPass implements Pass {
  @Override
  public void run(Draft draft) {
    SymbolTable symbols = draft.context().symbols();
    int notes = 0;
    for (Note note : draft.all(Note.class)) {
      symbols.at(note.anchor()).setNumber(++notes);
    }
    for (Inline.NoteMark mark : draft.all(Inline.NoteMark.class)) {
      symbols.at(mark.anchor()).setNumber(mark.note().number());
    }
    int figures = 0;
    for (Request.CaptionLabel label : draft.all(Request.CaptionLabel.class)) {
      label.figure().setNumber(++figures);
      String word = LocalizedLabel.FIGURE.in(draft.source().metadata());
      label.place().set(Inline.Text.of(word + " " + figures + ": "));
    }
  }
}
