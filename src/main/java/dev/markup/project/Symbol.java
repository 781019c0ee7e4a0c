package dev.markup.project;

import dev.markup.tree.Range;
import java.util.List;

/**
 * An entry of a book's table of symbols: something that can be referred to. Programs do not
 * implement this interface.
 */
public interface Symbol {
  /** What a symbol is. Later versions may add kinds. */
  enum Kind {
    /** A chapter that does not start with a heading, if a link leads to it. */
    CHAPTER,
    /** A heading, or the title of a part. */
    HEADING,
    /** A picture that stands by itself. */
    FIGURE,
    /** A table with a caption. */
    TABLE,
    /** A listing with a caption. */
    LISTING,
    /** A formula with a number. */
    EQUATION,
    /** A tag with a label, a number or a frame. */
    BOX,
    /** A footnote. */
    NOTE,
    /** An entry of the bibliography, whose title is its key. */
    WORK,
    /** Any other element with an id or a label. */
    ELEMENT
  }

  /** Returns what it is. */
  Kind kind();

  /** Returns its id in HTML, or an empty string if it has none. */
  String id();

  /** Returns the labels that the author gave it. */
  List<String> labels();

  /** Returns its number, such as {@code 2.3}, or an empty string. */
  String number();

  /** Returns the text of its heading or caption, or an empty string. */
  String title();

  /** Returns where it is written. */
  Range range();

  /** Returns where the links and references to it are written. */
  List<Range> references();
}
