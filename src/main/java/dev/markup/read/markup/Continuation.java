package dev.markup.read.markup;

import dev.markup.read.markup.Section.Kind;

/** How a non-blank line relates to the paragraph or heading before it. */
enum Continuation {
  /** Starts with the closer of an open tag, so its indentation does not matter. */
  CLOSER,
  /** Aligned with the paragraph. */
  AT_BASE,
  /** Indented more, but starts no block. */
  INDENTED,
  /** Indented less, so it is outside the paragraph's section. */
  OUTDENTED,
  /** An item, a term, a fence or a section end, none of which needs a blank line before it. */
  NEW_BLOCK;

  static Continuation of(
      Cursor cursor, LineKind lineKind, Section section, OpenParagraph paragraph) {
    if (cursor.peek(0) == paragraph.expectedCloser()) {
      return CLOSER;
    }
    int pastBase = cursor.indentation() - section.base();
    if (pastBase < 0) {
      return lineKind.startsList() || lineKind == LineKind.FENCE ? NEW_BLOCK : OUTDENTED;
    }
    if (pastBase > 0) {
      return pastBase == Syntax.SECTION_INDENT && lineKind.isMarker() ? NEW_BLOCK : INDENTED;
    }
    boolean belongsToSection =
        section.isClosedBy(cursor)
            || (lineKind == LineKind.TERM && section.kind() == Kind.DEFINITIONS);
    return belongsToSection || lineKind == LineKind.FENCE ? NEW_BLOCK : AT_BASE;
  }

  boolean joins() {
    return this != OUTDENTED && this != NEW_BLOCK;
  }
}
