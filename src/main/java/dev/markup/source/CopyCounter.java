package dev.markup.source;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.Limits;
import dev.markup.report.Reporter;
import dev.markup.report.StoppedException;
import dev.markup.tree.Range;

/** Counts what a writer copies for references towards the size limit of the document. */
public final class CopyCounter {
  private final long limit;
  private final Reporter reporter;
  private long size;

  public CopyCounter(Limits limits, Reporter reporter) {
    this.limit = limits.maxDocumentSize();
    this.reporter = reporter;
  }

  /** Adds the size of the document's own text, which has been checked as it was read. */
  public void countSource(long characters) {
    size += characters;
  }

  /**
   * Adds the size of a copy.
   *
   * @param what the thing that is copied, for the message
   * @throws StoppedException after an error at the reference, if that exceeds the limit
   */
  public void count(long characters, String what, Range reference) {
    size += characters;
    if (size > limit) {
      reporter.report(
          Diagnostic.of(
              Code.DOCUMENT_SIZE_LIMIT,
              "with this copy of "
                  + what
                  + ", the document exceeds the size limit of "
                  + SizeCounter.describe(limit),
              "shorten it, use it less often, or raise --max-document-size",
              reference));
      throw new StoppedException();
    }
  }
}
