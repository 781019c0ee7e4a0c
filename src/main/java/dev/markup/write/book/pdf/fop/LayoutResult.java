package dev.markup.write.book.pdf.fop;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.tree.Range;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What laying out a document has given.
 *
 * @param crash FOP's own failure, after which the layout is of no use
 */
public record LayoutResult(
    Layout layout,
    List<Diagnostic> diagnostics,
    List<Overflow> overflows,
    @Nullable RuntimeException crash) {
  /**
   * A page that holds more than it has room for, by its index in the sequence, and its last text.
   */
  public record Overflow(int page, Range range) {}

  /** Returns whether a footnote may have found no room. */
  public boolean hasFailed() {
    return crash != null || !overflows.isEmpty();
  }
}
