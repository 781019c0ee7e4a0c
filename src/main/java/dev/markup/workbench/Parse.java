package dev.markup.workbench;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * How a grammar took one input.
 *
 * @param rows the parse tree
 * @param steps the ways through the grammar that were used
 */
public record Parse(List<Row> rows, Set<Step> steps) {
  /** A state of the grammar's network, and the type of the token that was next there. */
  public record Step(int state, int tokenType) {}

  /** Parses tokens. If the grammar rejects them, it says where and gives nothing. */
  public static Optional<Parse> of(
      GrammarFile grammar, Tokens tokens, Consumer<Diagnostic> listener) {
    return new Interpreter(grammar, tokens).run(listener);
  }

  /** Returns the first place where this differs from an earlier parse of the same tokens. */
  public Optional<Diagnostic> changeFrom(Parse earlier) {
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
    return index < rows.size() ? rows.get(index).depth() + " " + rows.get(index).name() : "";
  }

  private String describe(int index) {
    if (index >= rows.size()) {
      return "nothing";
    }
    Row row = rows.get(index);
    for (int above = index - 1; above >= 0; above--) {
      if (rows.get(above).depth() < row.depth()) {
        return row.name() + " in " + rows.get(above).name();
      }
    }
    return row.name();
  }
}
