package dev.markup.book.pass;

import dev.markup.book.context.BookContext;
import dev.markup.book.context.Capabilities;
import dev.markup.book.lower.Draft;
import dev.markup.book.lower.Request;
import dev.markup.book.math.BadFormulaException;
import dev.markup.book.math.FormulaConverter;
import dev.markup.book.model.Inline;
import dev.markup.book.script.ResultCache;
import dev.markup.diagnostic.Code;
import dev.markup.tree.Range;
import java.util.List;

/** Converts the formulas. One that is wrong keeps its source. */
final class FormulaPass implements Pass {
  @Override
  public void run(Draft draft) {
    List<Request.Maths> formulas = draft.all(Request.Maths.class);
    if (formulas.isEmpty()) {
      return;
    }
    BookContext context = draft.context();
    if (context.isUntrusted()) {
      // One formula takes as long as a thousand comments.
      context
          .diagnostics()
          .report(
              Code.UNTRUSTED_CONTENT,
              "a formula in untrusted text is printed as its source, here and later",
              "",
              formulas.get(0).written().range());
      return;
    }
    try (ResultCache cache = new ResultCache(context.options().cache(), context.workspace())) {
      FormulaConverter converter =
          new FormulaConverter(
              context.options().design().macros(),
              context.supports(Capabilities.Feature.DRAWN_FORMULAS),
              cache);
      for (int i = 0; i < formulas.size(); i++) {
        context.progress().accept("formula " + (i + 1) + " of " + formulas.size());
        convert(formulas.get(i), converter, context);
      }
    }
  }

  private static void convert(
      Request.Maths request, FormulaConverter converter, BookContext context) {
    Inline.Text written = request.written();
    try {
      request
          .place()
          .set(
              new Inline.Maths(
                  converter.convert(written.text(), request.source(), request.isDisplay()),
                  written.range()));
    } catch (BadFormulaException e) {
      context
          .diagnostics()
          .report(
              Code.BAD_FORMULA,
              "this formula is printed as its source: " + e.getMessage(),
              e.fix(),
              placeOf(e.word(), written));
    }
  }

  /** Returns the line of a word, or else the whole formula. */
  private static Range placeOf(String word, Inline.Text formula) {
    Range all = formula.range();
    int index = formula.text().indexOf(word);
    int line =
        all.line()
            + (int) formula.text().chars().limit(Math.max(0, index)).filter(c -> c == '\n').count();
    return line == all.line() || line > all.endLine()
        ? all
        : new Range(all.file(), line, 1, line, 1, all.input());
  }
}
