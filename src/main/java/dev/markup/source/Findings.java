package dev.markup.source;

import dev.markup.diagnostic.Diagnostic;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Puts an input's diagnostics in order of place. They are found out of order: an unclosed tag is
 * reported where it opens, but known only where its paragraph ends.
 */
public final class Findings {
  private final Queue<Diagnostic> waiting = new PriorityQueue<>(new ByPlace());
  private final Consumer<Diagnostic> listener;

  Findings(Consumer<Diagnostic> listener) {
    this.listener = listener;
  }

  /** Holds a diagnostic until its block is complete. */
  public void add(Diagnostic diagnostic) {
    waiting.add(diagnostic);
  }

  /** Passes on what was found up to the last line of a complete block. */
  public void deliverThrough(Passage block) {
    deliverThrough(block.last().number());
  }

  /** Passes on all that is left. */
  public void deliverAll() {
    deliverThrough(Long.MAX_VALUE);
  }

  /** Passes on all that is left, and last the error that stopped the reading. */
  public void deliverAllThen(Diagnostic last) {
    deliverAll();
    listener.accept(last);
  }

  /** Returns a reporter for what later stages find in a block. It adds the excerpts. */
  public Reporter reporterFor(Passage block) {
    return new Quoter(block, listener);
  }

  private void deliverThrough(long line) {
    while (!waiting.isEmpty() && waiting.element().range().line() <= line) {
      listener.accept(waiting.remove());
    }
  }

  private static final class ByPlace implements Comparator<Diagnostic> {
    @Override
    public int compare(Diagnostic a, Diagnostic b) {
      int order = Integer.compare(a.range().line(), b.range().line());
      order = order != 0 ? order : Integer.compare(a.range().column(), b.range().column());
      return order != 0 ? order : a.code().compareTo(b.code());
    }
  }
}
