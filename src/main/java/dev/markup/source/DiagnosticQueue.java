package dev.markup.source;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.LineMap;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Puts an input's diagnostics in order of place. They are found out of order: an unclosed tag is
 * reported where it opens, but known only where its paragraph ends.
 */
public final class DiagnosticQueue {
  private final Queue<Waiting> waiting = new PriorityQueue<>();
  private final Consumer<Diagnostic> listener;

  private final LineMap<Reporter> includedBlocks = new LineMap<>();
  private long relayed;
  private long deliveredLine;

  DiagnosticQueue(Consumer<Diagnostic> listener) {
    this.listener = listener;
  }

  /** Holds a diagnostic until its block is complete. */
  public void add(Diagnostic diagnostic) {
    waiting.add(new Waiting(diagnostic, diagnostic.range(), 0));
  }

  /** Returns the listener for an included file, whose faults take the place of its name. */
  public Consumer<Diagnostic> listenerAt(Range include) {
    return found -> {
      if (include.line() <= deliveredLine) {
        listener.accept(found);
      } else {
        waiting.add(new Waiting(found, include, ++relayed));
      }
    };
  }

  /** Takes the reporter for a block of an included file, which has that file's text. */
  public void adopt(Range block, Reporter reporter) {
    includedBlocks.start(block, reporter);
  }

  /** Passes on what was found up to the last line of a complete block. */
  public void deliverThrough(SourceSpan block) {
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
  public Reporter reporterFor(SourceSpan block) {
    return new ExcerptReporter(
        block, listener, found -> includedBlocks.at(found.range(), listener::accept).report(found));
  }

  private void deliverThrough(long line) {
    deliveredLine = line;
    while (!waiting.isEmpty() && waiting.element().place.line() <= line) {
      listener.accept(waiting.remove().diagnostic);
    }
  }

  private record Waiting(Diagnostic diagnostic, Range place, long turn)
      implements Comparable<Waiting> {
    @Override
    public int compareTo(Waiting other) {
      int order = Integer.compare(place.line(), other.place.line());
      order = order != 0 ? order : Integer.compare(place.column(), other.place.column());
      order = order != 0 ? order : Long.compare(turn, other.turn);
      return order != 0 ? order : diagnostic.code().compareTo(other.diagnostic.code());
    }
  }
}
