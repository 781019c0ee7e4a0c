package dev.markup.options;

/**
 * Limits on a reader's input. Exceeding one is an error that names it; within them, time and memory
 * are linear in the input. Sizes count characters ({@code char} values). Instances are immutable.
 */
public final class Limits {
  private static final long MEGABYTE = 1 << 20;
  private static final Limits DEFAULTS = new Limits(100, 64 * MEGABYTE, 256 * MEGABYTE, 100, 16);
  private static final Limits UNTRUSTED = new Limits(32, MEGABYTE / 8, MEGABYTE / 8, 20, 1);

  private final int depth;
  private final long blockSize;
  private final long documentSize;
  private final int diagnostics;
  private final int includeDepth;

  private Limits(int depth, long blockSize, long documentSize, int diagnostics, int includeDepth) {
    if (depth < 1 || blockSize < 1 || documentSize < 1 || diagnostics < 1 || includeDepth < 1) {
      throw new IllegalArgumentException("a limit must be at least 1");
    }
    this.depth = depth;
    this.blockSize = blockSize;
    this.documentSize = documentSize;
    this.diagnostics = diagnostics;
    this.includeDepth = includeDepth;
  }

  /**
   * Returns a depth of 100, blocks of 64 MB, documents of 256 MB, 100 diagnostics and includes 16
   * deep.
   */
  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Returns the limits for untrusted text: a depth of 32, 128K characters and 20 diagnostics. */
  public static Limits untrusted() {
    return UNTRUSTED;
  }

  /** Returns how deep sections, spans and sub-documents may nest. */
  public int maxDepth() {
    return depth;
  }

  /** Returns the maximum size of one top-level block. */
  public long maxBlockSize() {
    return blockSize;
  }

  /** Returns the maximum size of a document that is held in memory. */
  public long maxDocumentSize() {
    return documentSize;
  }

  /** Returns how many diagnostics of an input are reported before the rest are only counted. */
  public int maxDiagnostics() {
    return diagnostics;
  }

  /** Returns how deep the includes of a book may nest. */
  public int maxIncludeDepth() {
    return includeDepth;
  }

  /**
   * Returns these limits with another {@link #maxDepth()}. Trees are built and written by
   * recursion, so a higher one needs a thread with about 4 KB of stack for each level.
   */
  public Limits withMaxDepth(int newDepth) {
    return new Limits(newDepth, blockSize, documentSize, diagnostics, includeDepth);
  }

  /** Returns these limits with another {@link #maxBlockSize()}. */
  public Limits withMaxBlockSize(long newSize) {
    return new Limits(depth, newSize, documentSize, diagnostics, includeDepth);
  }

  /** Returns these limits with another {@link #maxDocumentSize()}. */
  public Limits withMaxDocumentSize(long newSize) {
    return new Limits(depth, blockSize, newSize, diagnostics, includeDepth);
  }

  /** Returns these limits with another number of {@link #maxDiagnostics()}. */
  public Limits withMaxDiagnostics(int count) {
    return new Limits(depth, blockSize, documentSize, count, includeDepth);
  }

  /** Returns these limits with another {@link #maxIncludeDepth()}. */
  public Limits withMaxIncludeDepth(int newDepth) {
    return new Limits(depth, blockSize, documentSize, diagnostics, newDepth);
  }
}
