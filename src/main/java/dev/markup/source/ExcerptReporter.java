package dev.markup.source;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Diagnostics;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.util.function.Consumer;

/** Adds source excerpts to the diagnostics about one block's nodes. */
final class ExcerptReporter implements Reporter {
  private final SourceSpan block;
  private final Consumer<Diagnostic> listener;
  private final Consumer<Diagnostic> fallback;
  // Diagnostics mostly come in order, so each search starts where the last one ended.
  private Line lastFound;

  /** The fallback receives the diagnostics that lie outside the block. */
  ExcerptReporter(SourceSpan block, Consumer<Diagnostic> listener, Consumer<Diagnostic> fallback) {
    this.fallback = fallback;
    this.block = block;
    this.listener = listener;
    this.lastFound = block.first();
  }

  @Override
  public void report(Diagnostic diagnostic) {
    Range range = diagnostic.range();
    if (!isInBlock(range)) {
      fallback.accept(diagnostic);
      return;
    }
    Line line = find(range.line());
    listener.accept(
        Diagnostics.placed(
            diagnostic, range, line.excerptAround(line.indexOfColumn(range.column()))));
  }

  @Override
  public void reportCharacter(Diagnostic diagnostic, char character) {
    Range range = diagnostic.range();
    report(
        isInBlock(range)
            ? Diagnostics.placed(diagnostic, narrow(range, character), diagnostic.excerpt())
            : diagnostic);
  }

  /** Returns the character's first occurrence in a range, or the whole range if it was escaped. */
  private Range narrow(Range range, char character) {
    Line line = find(range.line());
    int start = line.indexOfColumn(range.column());
    while (true) {
      boolean isLast = line.number() >= range.endLine();
      int end = isLast ? line.indexOfColumn(range.endColumn()) : line.length();
      for (int i = start; i < end; i++) {
        if (line.charAt(i) == character) {
          return line.sourceSpan(i, i + 1).range();
        }
      }
      if (isLast) {
        return range;
      }
      line = block.last().lineAfter(line);
      start = 0;
    }
  }

  private boolean isInBlock(Range range) {
    // With an edited grammar, one element can span more of the input than is in memory.
    return block.last().reachesBackTo(block.first())
        && range.file().equals(block.first().origin().file())
        && range.line() >= block.first().number()
        && range.endLine() <= block.last().number();
  }

  private Line find(int number) {
    if (lastFound.number() > number) {
      lastFound = block.first();
    }
    while (lastFound.number() < number) {
      lastFound = block.last().lineAfter(lastFound);
    }
    return lastFound;
  }

  @Override
  public Reporter withoutSource() {
    return fallback::accept;
  }
}
