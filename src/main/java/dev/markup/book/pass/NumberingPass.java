package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.book.model.Attributes;
import dev.markup.book.model.Block;
import dev.markup.book.model.Chapter;
import dev.markup.book.model.Inline;
import dev.markup.book.model.Note;
import dev.markup.book.model.Symbol;
import dev.markup.book.model.SymbolTable;
import dev.markup.book.style.Style;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers the notes, and all that has a caption or a numbered tag. In a numbered chapter, each
 * count starts again.
 */
final class NumberingPass implements Pass {
  @Override
  public void run(Draft draft) {
    numberNotes(draft);
    BookContext context = draft.context();
    Map<List<String>, Integer> counts = new HashMap<>();
    for (Request.Label request : draft.all(Request.Label.class)) {
      Block.Heading chapter = draft.all(Chapter.class).get(request.chapter()).heading();
      String prefix =
          chapter == null || chapter.symbol().opening().isEmpty()
              ? ""
              : chapter.symbol().numeral() + ".";
      Symbol symbol = request.symbol();
      symbol.setNumeral(
          request.word(), prefix + counts.merge(List.of(prefix, request.word()), 1, Integer::sum));
      request.place().set(labelOf(symbol, request.language(), context));
    }
  }

  private static Inline labelOf(Symbol symbol, String language, BookContext context) {
    String label = context.numbered(symbol.word(), language, symbol.numeral());
    if (symbol.kind() == Symbol.Kind.BOX) {
      return Inline.Text.of(label);
    }
    if (context.appearance().isClassic()) {
      return Inline.Text.of(label + ": ");
    }
    Inline styled =
        Inline.Span.styled(
            Style.ofTheme("markup-label", context.theme().style("caption.label-style")),
            List.of(Inline.Text.of(label + ":")));
    return Inline.Span.plain(Attributes.NONE, List.of(styled, Inline.Text.of(" ")));
  }

  private static void numberNotes(Draft draft) {
    SymbolTable symbols = draft.context().symbols();
    Map<Integer, Integer> counts = new HashMap<>();
    int serial = 0;
    for (Note note : draft.all(Note.class)) {
      Symbol symbol = note.symbol();
      int count =
          counts.merge(
              draft.context().appearance().notesByChapter() ? note.anchor().chapter() : 0,
              1,
              Integer::sum);
      note.setNumber(count);
      symbol.setNumeral("note", Integer.toString(count));
      symbol.setIdHint("note-" + ++serial);
    }
    for (Inline.NoteMark mark : draft.all(Inline.NoteMark.class)) {
      symbols.at(mark.anchor()).setIdHint(mark.note().symbol().idHint() + "-mark");
    }
  }
}
