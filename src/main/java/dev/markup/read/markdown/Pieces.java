package dev.markup.read.markdown;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pieces of a phrase, by where they start. All between them is text. */
final class Pieces {
  private final NavigableMap<Integer, Piece> byStart = new TreeMap<>();

  void add(Piece piece) {
    byStart.put(piece.start(), piece);
  }

  void remove(int start) {
    byStart.remove(start);
  }

  /** Returns the first piece that starts at an offset or later, or null. */
  @Nullable Piece from(int offset) {
    var entry = byStart.ceilingEntry(offset);
    return entry == null ? null : entry.getValue();
  }
}
