package dev.markup.read.markup;

import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** One level of a paragraph: an open tag, or the paragraph itself. Delimiters pair within one. */
final class Span {
  private final SourceSpan opener;
  private final int closer;
  private int openBraces;
  private Links.@Nullable Link openLink;
  private boolean holdsLoneBracket;

  Span(SourceSpan opener, int closer) {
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

  /** Counts a brace that is text, so that a pair of them does not close the tag. */
  void countBrace(int brace) {
    openBraces = Math.max(0, openBraces + (brace == '{' ? 1 : -1));
  }

  Links.@Nullable Link openLink() {
    return openLink;
  }

  void setOpenLink(Links.@Nullable Link link) {
    openLink = link;
  }

  boolean holdsLoneBracket() {
    return holdsLoneBracket;
  }

  void noteLoneBracket() {
    holdsLoneBracket = true;
  }
}
