package dev.markup.read.markup;

import dev.markup.source.SourceSpan;

/**
 * An open container of blocks or lines.
 *
 * @param base the zero-based column of its text; for a list, of its markers
 * @param depth how many sections and tags count toward the nesting limit here
 * @param opener its marker, tag or {@code ##} line; empty if only indentation opened it
 * @param closer the character that closes the nearest sub-document, which may be this section
 * @param start how its first line starts
 */
record Section(Kind kind, int base, int depth, SourceSpan opener, int closer, LineStart start) {
  enum Kind {
    DOCUMENT,
    QUOTE,
    LIST,
    ITEM,
    DEFINITIONS,
    VERBATIM,
    TAGGED,
    /** The blocks after a marker that starts no list. */
    MARKED,
    /** The lines between two fences. */
    FENCED,
    TABLE,
    SUBDOCUMENT;

    /** An item is counted with its list, and nothing can nest in verbatim text. */
    int addedDepth() {
      return this == ITEM || this == VERBATIM || this == FENCED ? 0 : 1;
    }
  }

  /** Returns whether the line at the cursor can belong to this section. */
  boolean contains(Cursor cursor, LineKind lineKind) {
    int pastBase = cursor.indentation() - base;
    return switch (kind) {
      case LIST -> pastBase == 0 && lineKind == start.kind();
      case TABLE -> pastBase == 0 && lineKind == LineKind.ROW;
      // One column in is three past the outer base, which makes it verbatim text there.
      case QUOTE -> pastBase > 1 || (pastBase == 0 && !lineKind.startsList());
      case DEFINITIONS -> pastBase > 1 || (pastBase == 0 && !lineKind.isMarker());
      case SUBDOCUMENT -> pastBase >= 0 || cursor.peek(0) == closer;
      case DOCUMENT, ITEM, VERBATIM, TAGGED, MARKED, FENCED -> pastBase >= 0;
    };
  }

  /** A divider may appear at any column from the base on. */
  boolean containsDivider(Cursor cursor) {
    return kind != Kind.LIST
        && kind != Kind.VERBATIM
        && kind != Kind.TABLE
        && cursor.indentation() >= base;
  }

  /** Returns whether the rest of a line is this section's closing line. */
  boolean isClosedBy(Cursor cursor) {
    return (kind == Kind.TAGGED || kind == Kind.FENCED) && start.pair().isClosingLine(cursor);
  }
}
