package dev.markup.workbench;

import dev.markup.cases.Case;
import dev.markup.cases.CaseRunner;
import dev.markup.cases.CaseSettings;
import dev.markup.cases.TreeChange;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Excerpt;
import dev.markup.options.ReadOptions;
import dev.markup.report.Diagnostics;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads golden cases with a grammar, and compares the results with those before an edit. */
public final class CaseComparison {
  private final Language edited;
  private final Language original;
  private final boolean isEdited;
  private final CaseSettings base;
  private final Consumer<Diagnostic> listener;
  private int unchanged;
  private int changed;
  private int rejected;

  /** The listener receives a diagnostic for each case that is rejected or read differently. */
  public CaseComparison(
      Language edited, Language original, ReadOptions options, Consumer<Diagnostic> listener) {
    this.edited = edited;
    this.original = original;
    this.isEdited = !edited.hasTextOf(original);
    this.base = CaseSettings.of(edited.appliedTo(options));
    // No excerpts, since one edit can change hundreds of cases.
    this.listener =
        change -> listener.accept(Diagnostics.placed(change, change.range(), Excerpt.NONE));
  }

  public void add(CaseLexer.Lexed input) throws IOException {
    Case golden = input.golden();
    ReadOptions options = input.options();
    List<Diagnostic> found = new ArrayList<>();
    Optional<ParseResult> now = ParseResult.of(edited.parser(), input.tokens(), found::add);
    if (now.isPresent() && isEdited) {
      changeIn(golden, options, now.get()).ifPresent(found::add);
    }
    if (found.isEmpty() || isExpected(golden, options)) {
      unchanged++;
    } else {
      listener.accept(found.get(0));
      changed += now.isPresent() ? 1 : 0;
      rejected += now.isPresent() ? 0 : 1;
    }
  }

  /** Returns the counts as one line. */
  public String summary() {
    return isEdited
        ? counts()
        : "Cases: %s accepted, %s rejected.".formatted(unchanged, rejected)
            + " This is the built grammar, so there is no edit to compare.";
  }

  /** Like {@link #summary}, whether or not there is an edit. */
  public String counts() {
    return "Cases: %s unchanged, %s parsed differently, %s rejected"
        .formatted(unchanged, changed, rejected);
  }

  private Optional<Diagnostic> changeIn(Case golden, ReadOptions options, ParseResult now)
      throws IOException {
    Optional<Diagnostic> ofTree =
        TreeChange.in(
            golden, edited.format(), original.appliedTo(options), edited.appliedTo(options));
    return ofTree.isPresent()
        ? ofTree
        : original
            .lex(golden.file(), options)
            .flatMap(tokens -> ParseResult.of(original.parser(), tokens, rejection -> {}))
            .flatMap(now::changeFrom);
  }

  /** Returns whether a case's golden files have already been updated for the edit. */
  private boolean isExpected(Case golden, ReadOptions options) throws IOException {
    CaseSettings before = base.withReadOptions(original.appliedTo(base.readOptions()));
    return CaseRunner.run(golden, base, false).isEmpty()
        && (options.grammar().isPresent() || !CaseRunner.run(golden, before, false).isEmpty());
  }
}
