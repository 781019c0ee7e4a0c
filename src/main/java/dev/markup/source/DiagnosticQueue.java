package dev.markup.source;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.LineMap;
import dev.markup.report.Reporter;
import dev.markup.tree.Range;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/**
 * Sorts an input's diagnostics into source order. They are found out of order: an unclosed tag is
 * reported where it opens, but detected only where its paragraph ends.
 */
public final class DiagnosticQueue {
  private final Queue<Pending> pending = new PriorityQueue<>();
  private final Consumer<Diagnostic> listener;

  private final LineMap<Reporter> includedBlocks = new LineMap<>();
  private long includedCount;
  private long deliveredLine;

  DiagnosticQueue(Consumer<Diagnostic> listener) {
    this.listener = listener;
  }

  /** Holds a diagnostic until its block is complete. */
  public void add(Diagnostic diagnostic) {
    pending.add(new Pending(diagnostic, diagnostic.range(), 0));
  }

  /** Returns the listener for an included file, whose diagnostics sort at the include. */
  public Consumer<Diagnostic> listenerAt(Range include) {
    return diagnostic -> {
      if (include.line() <= deliveredLine) {
        listener.accept(diagnostic);
      } else {
        pending.add(new Pending(diagnostic, include, ++includedCount));
      }
    };
  }

  /** Registers the reporter for a block of an included file, which has that file's text. */
  public void adopt(Range block, Reporter reporter) {
    includedBlocks.start(block, reporter);
  }

  /** Delivers the diagnostics up to the last line of a complete block. */
  public void deliverThrough(SourceSpan block) {
    deliverThrough(block.last().number());
  }

  public void deliverAll() {
    deliverThrough(Long.MAX_VALUE);
  }

  /** Delivers all pending diagnostics, and then the error that stopped the reading. */
  public void deliverAllThen(Diagnostic last) {
    deliverAll();
    listener.accept(last);
  }

  /** Returns a reporter for what later stages find in a block. It adds the excerpts. */
  public Reporter reporterFor(SourceSpan block) {
    return new ExcerptReporter(
        block,
        listener,
        diagnostic -> includedBlocks.at(diagnostic.range(), listener::accept).report(diagnostic));
  }

  private void deliverThrough(long line) {
    deliveredLine = line;
    while (!pending.isEmpty() && pending.element().location.line() <= line) {
      listener.accept(pending.remove().diagnostic);
    }
  }

  private record Pending(Diagnostic diagnostic, Range location, long sequence)
      implements Comparable<Pending> {
    @Override
    public int compareTo(Pending other) {
      int order = Integer.compare(location.line(), other.location.line());
      order = order != 0 ? order : Integer.compare(location.column(), other.location.column());
      order = order != 0 ? order : Long.compare(sequence, other.sequence);
      return order != 0 ? order : diagnostic.code().compareTo(other.diagnostic.code());
    }
  }
}
