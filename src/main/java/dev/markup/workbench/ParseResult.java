package dev.markup.workbench;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The result of parsing one input with a grammar.
 *
 * @param rows the parse tree
 * @param steps the ATN states that were visited
 */
public record ParseResult(List<OutlineRow> rows, Set<Step> steps) {
  /** An ATN state, and the type of the lookahead token there. */
  public record Step(int state, int tokenType) {}

  /** Parses tokens. If the grammar rejects them, reports where and returns empty. */
  public static Optional<ParseResult> of(
      GrammarFile grammar, TokenList tokens, Consumer<Diagnostic> listener) {
    return new GrammarInterpreter(grammar, tokens).run(listener);
  }

  /** Returns the first difference in shape from an earlier parse. The rules' names may differ. */
  public Optional<Diagnostic> changeFrom(ParseResult earlier) {
    for (int i = 0; i < Math.max(rows.size(), earlier.rows.size()); i++) {
      String now = shapeAt(i);
      String before = earlier.shapeAt(i);
      if (!now.equals(before)) {
        String message =
            "this input is parsed differently: it has "
                + describe(i)
                + ", where it had "
                + earlier.describe(i);
        return Optional.of(
            rows.get(Math.min(i, rows.size() - 1))
                .sourceSpan()
                .diagnostic(Code.CHANGED_PARSE, message, ""));
      }
    }
    return Optional.empty();
  }

  private String shapeAt(int index) {
    OutlineRow row = index < rows.size() ? rows.get(index) : null;
    return row == null ? "" : row.depth() + (row.isToken() ? " " + row.text() + " token" : " rule");
  }

  private String describe(int index) {
    if (index >= rows.size()) {
      return "nothing";
    }
    OutlineRow row = rows.get(index);
    for (int above = index - 1; above >= 0; above--) {
      if (rows.get(above).depth() < row.depth()) {
        return row.name() + " in " + rows.get(above).name();
      }
    }
    return row.name();
  }
}
