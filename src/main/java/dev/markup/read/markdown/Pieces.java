package dev.markup.read.markdown;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The pieces of a phrase, by where they start. All between them is text. */
final class Pieces {
  private final int length;
  private final BitSet starts = new BitSet(0);
  private @Nullable Piece[] byStart = {};

  /** Takes the length of the phrase. */
  Pieces(int length) {
    this.length = length;
  }

  void add(Piece piece) {
    if (byStart.length == 0) {
      byStart = new Piece[length];
    }
    byStart[piece.start()] = piece;
    starts.set(piece.start());
  }

  void remove(int start) {
    // To clear the bit could cost a search of all before it.
    byStart[start] = null;
  }

  /** Returns the first piece that starts at an offset or later, or null. */
  @Nullable Piece from(int offset) {
    int start = starts.nextSetBit(offset);
    while (start >= 0 && byStart[start] == null) {
      start = starts.nextSetBit(start + 1);
    }
    return start < 0 ? null : byStart[start];
  }
}
