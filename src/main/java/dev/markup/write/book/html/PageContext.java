package dev.markup.write.book.html;

import dev.markup.book.image.Image;
import dev.markup.book.model.Anchor;
import dev.markup.tree.Range;

/** Where an HTML file is, which decides how it points to things. */
public interface PageContext {
  /** Returns whether it is a file of an EPUB, which is XML. */
  boolean isEpub();

  String urlOf(Anchor target);

  /** Returns the URL to write for one that leads out of the book, given where that is written. */
  default String urlOf(String url, Range link) {
    return url;
  }

  /** Returns the names and values, in turn, of the attributes that show an image. */
  String[] attributesOf(Image image, String alt);

  /** Returns the URL of a TrueType font. */
  String urlOfFont(String name, byte[] font);

  /** Returns whether each heading ends with a link to itself. */
  default boolean linksHeadings() {
    return false;
  }
}
