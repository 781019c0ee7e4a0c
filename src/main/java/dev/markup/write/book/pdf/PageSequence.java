package dev.markup.write.book.pdf;

import dev.markup.tree.Element;
import dev.markup.write.book.pdf.fop.FoDocument;
import java.util.List;
import java.util.Optional;

/**
 * The formatting objects of a title page or a chapter. They do not depend on its page numbers.
 *
 * @param chapter its index, or -1 for a title page
 * @param body with a stand-in for each page number that it cites
 * @param citing the same as a tree, if it cites any
 * @param margins its running heads and feet, or none
 * @param sections what a running head shows from each heading on
 */
record PageSequence(
    int chapter,
    Numbering numbering,
    FoDocument body,
    Optional<Element> citing,
    List<Element> margins,
    List<Section> sections) {
  /** The number of its first page. */
  enum Start {
    NEXT,
    ODD,
    ONE
  }

  record Numbering(Start start, boolean isRoman) {}

  record Section(String id, Element marker) {}
}
