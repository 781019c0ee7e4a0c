package dev.markup.read.markdown.inline;

import java.util.List;

/**
 * An inline token that is not yet queued, located by offsets in its inline content.
 *
 * @param text the value for the tree builder, without delimiters
 * @param target the tokens of the target that follows an image or a link's closing bracket
 */
record InlineToken(int type, int start, int end, String text, List<InlineToken> target) {
  InlineToken(int type, int start, int end, String text) {
    this(type, start, end, text, List.of());
  }

  /** Returns the offset after the token and its target. */
  int after() {
    return target.isEmpty() ? end : target.get(target.size() - 1).end;
  }
}
