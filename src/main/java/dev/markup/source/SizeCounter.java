package dev.markup.source;

import dev.markup.diagnostic.Code;
import dev.markup.options.Limits;

/** Counts the characters of an input, and stops the reading when they exceed a limit. */
public final class SizeCounter {
  // A block and the line after it share one array, which cannot be much longer than twice this.
  private static final long MAX_BUFFERED = 1000L << 20;

  private final Limits limits;
  private long otherText;
  private long ownText;
  private long maxBlockSize;
  private long maxDocumentSize = Long.MAX_VALUE;
  private boolean exceededDocumentLimit;

  SizeCounter(Limits limits) {
    this.limits = limits;
    this.maxBlockSize = Math.min(limits.maxBlockSize(), MAX_BUFFERED);
  }

  /** Formats a number of characters for a message. */
  public static String describe(long characters) {
    long megabytes = characters >> 20;
    return megabytes << 20 == characters ? megabytes + " MB" : characters + " characters";
  }

  /** Turns on the document size limit, for when the whole tree is kept. */
  public void limitDocument() {
    maxDocumentSize = Math.min(limits.maxDocumentSize(), MAX_BUFFERED);
  }

  /** Limits only the document size, for input that is not read block by block. */
  public void limitOnlyDocument() {
    limitDocument();
    maxBlockSize = maxDocumentSize;
  }

  /** Adds the size of earlier inputs or included files to the document size. */
  public void countOtherText(long characters) {
    otherText += characters;
  }

  /** Counts text that a reference expands to, and stops the reading if that exceeds the limit. */
  public void countRepeatedText(long characters, SourceSpan reference) {
    countOtherText(characters);
    if (ofDocument() > maxDocumentSize) {
      throw documentTooLarge(reference);
    }
  }

  /** Returns the size of the document up to the last line that was read. */
  public long ofDocument() {
    return otherText + ownText;
  }

  /** Returns whether the reading stopped at the document size limit. */
  public boolean exceededDocumentLimit() {
    return exceededDocumentLimit;
  }

  long maxLineLength() {
    return Math.min(maxBlockSize, maxDocumentSize);
  }

  void countThrough(Line line) {
    ownText = Math.max(ownText, line.offsetOf(line.length()));
    if (ofDocument() > maxDocumentSize) {
      int index = (int) Math.max(0, maxDocumentSize - otherText - line.offsetOf(0));
      throw documentTooLarge(line.sourceSpan(index, index));
    }
    checkBlock(line, line);
  }

  void checkBlock(Line first, Line last) {
    if (last.offsetOf(last.length()) - first.offsetOf(0) > maxBlockSize) {
      throw new UnreadableException(
          first
              .sourceSpan(0, 0)
              .diagnostic(
                  Code.BLOCK_SIZE_LIMIT,
                  "the block that starts here exceeds the size limit of " + describe(maxBlockSize),
                  "close any note or section that is left open, or raise --max-block-size"));
    }
  }

  private UnreadableException documentTooLarge(SourceSpan location) {
    exceededDocumentLimit = true;
    return new UnreadableException(
        location.diagnostic(
            Code.DOCUMENT_SIZE_LIMIT,
            "the document exceeds the size limit of " + describe(maxDocumentSize),
            "split it, or raise --max-document-size"));
  }
}
