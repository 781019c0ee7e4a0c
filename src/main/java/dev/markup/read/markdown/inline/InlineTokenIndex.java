package dev.markup.read.markdown.inline;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The tokens of one run of inline content, by start offset. Everything between them is text. */
final class InlineTokenIndex {
  private final int textLength;
  private final BitSet starts = new BitSet(0);
  private @Nullable InlineToken[] byStart = {};

  InlineTokenIndex(int textLength) {
    this.textLength = textLength;
  }

  void add(InlineToken token) {
    if (byStart.length == 0) {
      byStart = new InlineToken[textLength];
    }
    byStart[token.start()] = token;
    starts.set(token.start());
  }

  void remove(int start) {
    // The bit stays set: clearing it could scan all the bits before it.
    byStart[start] = null;
  }

  /** Returns the first token that starts at or after an offset, or null. */
  @Nullable InlineToken from(int offset) {
    int start = starts.nextSetBit(offset);
    while (start >= 0 && byStart[start] == null) {
      start = starts.nextSetBit(start + 1);
    }
    return start < 0 ? null : byStart[start];
  }
}
