package dev.markup.book.pass;

import dev.markup.book.context.BookDiagnostics;
import dev.markup.book.lower.Draft;
import dev.markup.book.model.Symbol;
import dev.markup.diagnostic.Code;
import dev.markup.report.Messages;

/** Reports the link and note definitions that nothing refers to. */
final class UnusedDefinitionsPass implements Pass {
  @Override
  public void run(Draft draft) {
    BookDiagnostics diagnostics = draft.context().diagnostics();
    for (Symbol symbol : draft.context().symbols().all()) {
      if (symbol.kind() == Symbol.Kind.LINK_DEFINITION && symbol.references().isEmpty()) {
        diagnostics.report(
            Code.UNUSED_DEFINITION,
            "no link uses the definition of " + Messages.quoted(symbol.title()),
            "link to it, or remove it",
            symbol.range());
      } else if (symbol.kind() == Symbol.Kind.NOTE_DEFINITION && symbol.references().isEmpty()) {
        String result =
            draft.source().notes().isParagraph(symbol)
                ? "a paragraph at the end of its input"
                : "not published";
        diagnostics.report(
            Code.UNUSED_DEFINITION,
            "nothing refers to the note "
                + Messages.quoted(symbol.title())
                + ", so it is "
                + result,
            "refer to it, or remove it",
            symbol.range());
      }
    }
  }
}
