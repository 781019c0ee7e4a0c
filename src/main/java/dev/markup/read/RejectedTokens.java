package dev.markup.read;

import dev.markup.source.SourceSpan;
import java.util.List;

/** Stands in a parse tree for tokens that the grammar does not accept. Their text is kept. */
final class RejectedTokens extends RuleTree {
  final List<SourceToken> tokens;

  /** Whether they are among blocks, where text needs a paragraph around it. */
  final boolean isBlock;

  RejectedTokens(List<SourceToken> tokens, boolean isBlock) {
    this.tokens = tokens;
    this.isBlock = isBlock;
  }

  /** Returns the text as typed, with one space for a line end or a gap between two tokens. */
  String text() {
    StringBuilder text = new StringBuilder();
    SourceSpan previous = null;
    for (SourceToken token : tokens) {
      SourceSpan span = token.sourceSpan();
      if (span.length() > 0) {
        text.append(previous == null || previous.touches(span) ? "" : " ").append(span.text());
        previous = span;
      }
    }
    return String.join(" ", text.toString().lines().toList());
  }
}
