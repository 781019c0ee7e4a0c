package dev.markup.source;

import dev.markup.diagnostic.Code;
import dev.markup.options.Limits;

/** Counts the characters of an input, and stops the reading when they pass a limit. */
public final class SizeCounter {
  // A block and the line after it share one array, which cannot be much longer than twice this.
  private static final long MOST_HELD = 1000L << 20;

  private final Limits limits;
  private long otherText;
  private long ownText;
  private long mostInBlock;
  private long mostInDocument = Long.MAX_VALUE;
  private boolean hasPassedDocumentLimit;

  SizeCounter(Limits limits) {
    this.limits = limits;
    this.mostInBlock = Math.min(limits.maxBlockSize(), MOST_HELD);
  }

  /** Returns a number of characters as a message gives it. */
  public static String describe(long characters) {
    long megabytes = characters >> 20;
    return megabytes << 20 == characters ? megabytes + " MB" : characters + " characters";
  }

  /** Says that the whole tree will be kept, so the limit on a document's size applies. */
  public void limitDocument() {
    mostInDocument = Math.min(limits.maxDocumentSize(), MOST_HELD);
  }

  /** Says that the input is not read block by block, so only the document's size is limited. */
  public void limitOnlyDocument() {
    limitDocument();
    mostInBlock = mostInDocument;
  }

  /** Counts toward the document's size what came before this input, or is included in it. */
  public void countOtherText(long characters) {
    otherText += characters;
  }

  /** Counts text that a reference stands for, and stops the reading if that passes the limit. */
  public void countRepeatedText(long characters, SourceSpan reference) {
    countOtherText(characters);
    if (ofDocument() > mostInDocument) {
      throw documentTooLarge(reference);
    }
  }

  /** Returns the size of the document up to the last line that was read. */
  public long ofDocument() {
    return otherText + ownText;
  }

  /** Returns whether the reading has stopped at the limit on a document's size. */
  public boolean hasPassedDocumentLimit() {
    return hasPassedDocumentLimit;
  }

  long mostInLine() {
    return Math.min(mostInBlock, mostInDocument);
  }

  void countThrough(Line line) {
    ownText = Math.max(ownText, line.offsetOf(line.length()));
    if (ofDocument() > mostInDocument) {
      int index = (int) Math.max(0, mostInDocument - otherText - line.offsetOf(0));
      throw documentTooLarge(line.sourceSpan(index, index));
    }
    checkBlock(line, line);
  }

  void checkBlock(Line first, Line last) {
    if (last.offsetOf(last.length()) - first.offsetOf(0) > mostInBlock) {
      throw new UnreadableException(
          first
              .sourceSpan(0, 0)
              .diagnostic(
                  Code.BLOCK_SIZE_LIMIT,
                  "the block that starts here passes the size limit of " + describe(mostInBlock),
                  "close any note or section that is left open, or raise --max-block-size"));
    }
  }

  private UnreadableException documentTooLarge(SourceSpan place) {
    hasPassedDocumentLimit = true;
    return new UnreadableException(
        place.diagnostic(
            Code.DOCUMENT_SIZE_LIMIT,
            "the document passes the size limit of " + describe(mostInDocument),
            "split it, or raise --max-document-size"));
  }
}
