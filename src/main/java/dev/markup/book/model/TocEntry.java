package dev.markup.book.model;

import java.util.List;

/**
 * A heading in the outline of a book, with the entries below it, or a caption in a list.
 *
 * @param level the heading's. A part has 0
 */
public record TocEntry(Symbol symbol, int level, List<TocEntry> children) {
  public Anchor anchor() {
    return symbol.anchor();
  }

  /**
   * Returns what comes before the text, such as {@code 2.1} or {@code Part I}, or an empty string.
   */
  public String number() {
    return level == 0 ? symbol.opening() : symbol.numeral();
  }

  /** Returns the text with its inline styles, but no notes, links or anchors. */
  public List<Inline> content() {
    return symbol.titleCopy();
  }

  /** Returns the number and the text. */
  public List<Inline> line() {
    return Symbol.afterNumber(number(), content());
  }

  public String title() {
    return PlainText.of(content());
  }

  /**
   * Returns how many levels a table of contents lists below this entry, given how many from it on.
   * A part is not counted.
   */
  public int levelsBelow(int levels) {
    return level == 0 ? levels : levels - 1;
  }
}
