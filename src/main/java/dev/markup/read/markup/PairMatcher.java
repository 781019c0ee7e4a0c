package dev.markup.read.markup;

import dev.markup.grammar.Spelling;
import dev.markup.read.SourceToken;
import java.util.ArrayList;
import java.util.List;

/**
 * Pairs the delimiters that a grammar adds, within one scope and without lookahead. An opener is
 * queued as TEXT, and retyped if its closer comes. Pairs nest, with each other and with links.
 */
final class PairMatcher {
  private final int outerDepth;
  private List<Opener> open = List.of();

  /** How many of the openers are outside the open link, where nothing inside it can close them. */
  private int outsideLink;

  private record Opener(SourceToken token, Spelling spelling, Pair pair) {}

  PairMatcher(int outerDepth) {
    this.outerDepth = outerDepth;
  }

  /** Returns how many pairs may be open here. */
  int depth() {
    return outerDepth + open.size();
  }

  /** Remembers an opener. Past the limit, the oldest is taken to be text. */
  void open(SourceToken token, Spelling spelling, Pair pair, int depthLimit) {
    open = open.isEmpty() ? new ArrayList<>() : open;
    open.add(new Opener(token, spelling, pair));
    if (depth() > depthLimit) {
      open.remove(0);
      outsideLink = Math.max(0, outsideLink - 1);
    }
  }

  /** Closes the nearest pair that the delimiter at a cursor belongs to, if there is one. */
  boolean close(Spelling delimiter, Cursor cursor, OpenParagraph paragraph) {
    for (int i = open.size() - 1; i >= outsideLink; i--) {
      Opener opener = open.get(i);
      boolean belongs =
          delimiter == opener.spelling || delimiter.type() == opener.pair.closerType();
      int length = belongs ? opener.pair.closerLength(cursor, 0) : 0;
      if (length > 0 && (!opener.spelling.isTight() || canCloseTightly(cursor, 0, length))) {
        opener.token.retype(opener.spelling.type());
        paragraph.add(opener.pair.closerType(), cursor.take(length));
        open.subList(i, open.size()).clear();
        return true;
      }
    }
    return false;
  }

  void enterLink() {
    outsideLink = open.size();
  }

  /** Gives up the pairs that were opened in a link's text or key. */
  void endPartOfLink() {
    if (open.size() > outsideLink) {
      open.subList(outsideLink, open.size()).clear();
    }
  }

  void leaveLink() {
    endPartOfLink();
    outsideLink = 0;
  }

  /** Returns whether text directly follows a delimiter. */
  static boolean canOpenTightly(Cursor cursor, int length) {
    return length < cursor.remaining() && !Syntax.isSpace(cursor.peek(length));
  }

  /** Returns whether text comes directly before a delimiter, and no digit after it. */
  static boolean canCloseTightly(Cursor cursor, int ahead, int length) {
    int index = cursor.index() + ahead;
    return index > 0
        && !Syntax.isSpace(cursor.line().charAt(index - 1))
        && !Character.isDigit(cursor.peek(ahead + length));
  }
}
