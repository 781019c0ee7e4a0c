package dev.markup.workbench;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Excerpt;
import dev.markup.report.Diagnostics;
import java.util.Optional;
import java.util.function.Consumer;

/** Tries a grammar on cases, and compares its parse trees with those of the built one. */
public final class CaseComparison {
  private final GrammarFile grammar;
  private final GrammarFile built;
  private final boolean isEdited;
  private final Consumer<Diagnostic> listener;
  private int accepted;
  private int changed;
  private int rejected;

  /** Takes a listener for each case that is rejected or parsed differently. */
  public CaseComparison(GrammarFile grammar, GrammarFile built, Consumer<Diagnostic> listener) {
    this.grammar = grammar;
    this.built = built;
    this.isEdited = !grammar.hasTextOf(built);
    // A line each, since one edit can change hundreds.
    this.listener =
        change -> listener.accept(Diagnostics.placed(change, change.range(), Excerpt.NONE));
  }

  /** Tries one case. */
  public void add(Tokens tokens) {
    Optional<Parse> now = Parse.of(grammar, tokens, listener);
    if (now.isEmpty()) {
      rejected++;
      return;
    }
    accepted++;
    Optional<Diagnostic> change =
        isEdited
            ? Parse.of(built, tokens, listener).flatMap(now.get()::changeFrom)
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
