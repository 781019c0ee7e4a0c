package dev.markup.workbench;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Excerpt;
import dev.markup.dialect.GrammarFile;
import dev.markup.report.Diagnostics;
import java.util.Optional;
import java.util.function.Consumer;

/** Parses test cases with a grammar, and compares the trees with those of the built grammar. */
public final class CaseComparison {
  private final GrammarFile grammar;
  private final GrammarFile built;
  private final boolean isEdited;
  private final Consumer<Diagnostic> listener;
  private int accepted;
  private int changed;
  private int rejected;

  /** The listener receives a diagnostic for each case that is rejected or parsed differently. */
  public CaseComparison(GrammarFile grammar, GrammarFile built, Consumer<Diagnostic> listener) {
    this.grammar = grammar;
    this.built = built;
    this.isEdited = !grammar.hasTextOf(built);
    // No excerpts, since one edit can change hundreds of cases.
    this.listener =
        change -> listener.accept(Diagnostics.placed(change, change.range(), Excerpt.NONE));
  }

  public void add(TokenList tokens) {
    Optional<ParseResult> now = ParseResult.of(grammar, tokens, listener);
    if (now.isEmpty()) {
      rejected++;
      return;
    }
    accepted++;
    Optional<Diagnostic> change =
        isEdited
            ? ParseResult.of(built, tokens, listener).flatMap(now.get()::changeFrom)
            : Optional.empty();
    change.ifPresent(listener);
    changed += change.isPresent() ? 1 : 0;
  }

  /** Returns the counts as one line. */
  public String summary() {
    return isEdited
        ? "Cases: "
            + (accepted - changed)
            + " unchanged, "
            + changed
            + " parsed differently, "
            + rejected
            + " rejected"
        : "Cases: "
            + accepted
            + " accepted, "
            + rejected
            + " rejected. This is the built grammar, so there is no edit to compare.";
  }
}
