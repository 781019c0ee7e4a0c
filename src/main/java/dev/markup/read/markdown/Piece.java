package dev.markup.read.markdown;

import java.util.List;

/**
 * An inline token that has been found, between two offsets of a phrase.
 *
 * @param text what the tree builder needs of it, without its delimiters
 * @param target the tokens of the target that follows an image or a link's closer
 */
record Piece(int type, int start, int end, String text, List<Piece> target) {
  Piece(int type, int start, int end, String text) {
    this(type, start, end, text, List.of());
  }

  /** Returns the offset after it and its target. */
  int after() {
    return target.isEmpty() ? end : target.get(target.size() - 1).end;
  }
}
