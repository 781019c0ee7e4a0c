package dev.markup.read.markup;

import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * One nesting level of a paragraph: an open tag, or the paragraph itself. Delimiters only match
 * within the same scope.
 */
final class InlineScope {
  private final SourceSpan opener;
  private final int closer;
  private final int outerPairs;
  private @Nullable PairMatcher pairs;
  private int openBraces;
  private LinkMatcher.@Nullable Link openLink;
  private boolean hasUnmatchedBracket;

  /** {@code outerPairs} is how many pairs may be open around it. */
  InlineScope(SourceSpan opener, int closer, int outerPairs) {
    this.outerPairs = outerPairs;
    this.opener = opener;
    this.closer = closer;
  }

  SourceSpan opener() {
    return opener;
  }

  int closer() {
    return closer;
  }

  boolean isClosedBy(int c) {
    return c == closer && !(c == '}' && openBraces > 0);
  }

  /** Counts literal braces, so that a balanced pair does not close the tag. */
  void countBrace(int brace) {
    openBraces = Math.max(0, openBraces + (brace == '{' ? 1 : -1));
  }

  LinkMatcher.@Nullable Link openLink() {
    return openLink;
  }

  void setOpenLink(LinkMatcher.@Nullable Link link) {
    openLink = link;
    if (pairs != null && link == null) {
      pairs.leaveLink();
    } else if (pairs != null) {
      pairs.enterLink();
    }
  }

  boolean hasUnmatchedBracket() {
    return hasUnmatchedBracket;
  }

  void markUnmatchedBracket() {
    hasUnmatchedBracket = true;
  }

  PairMatcher pairs() {
    if (pairs == null) {
      pairs = new PairMatcher(outerPairs);
    }
    return pairs;
  }

  /** Returns how many pairs may be open here. */
  int pairDepth() {
    return pairs == null ? outerPairs : pairs.depth();
  }
}
