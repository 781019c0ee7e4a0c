package dev.markup.read.markup;

import dev.markup.source.SourceSpan;

/**
 * An open container of blocks or lines.
 *
 * @param base the zero-based column of its text; for a list, of its markers
 * @param depth how many sections and tags count toward the nesting limit here
 * @param opener its marker, tag or {@code ##} line; empty if only indentation opened it
 * @param closer the character that closes the nearest sub-document, which may be this section
 */
record Section(Kind kind, int base, int depth, SourceSpan opener, int closer) {
  enum Kind {
    DOCUMENT,
    QUOTE,
    LIST,
    ITEM,
    DEFINITIONS,
    VERBATIM,
    TAGGED,
    SUBDOCUMENT;

    /** An item is counted with its list, and nothing can nest in verbatim text. */
    int addedDepth() {
      return this == ITEM || this == VERBATIM ? 0 : 1;
    }
  }

  /** Returns whether the line at the cursor can belong to this section. */
  boolean contains(Cursor cursor, LineKind lineKind) {
    int pastBase = cursor.indentation() - base;
    return switch (kind) {
      case LIST -> pastBase == 0 && lineKind.isMarker() && cursor.peek(0) == marker();
      // One column in is three past the outer base, which makes it verbatim text there.
      case QUOTE -> pastBase > 1 || (pastBase == 0 && !lineKind.startsList());
      case DEFINITIONS -> pastBase > 1 || (pastBase == 0 && !lineKind.isMarker());
      case SUBDOCUMENT -> pastBase >= 0 || cursor.peek(0) == closer;
      case DOCUMENT, ITEM, VERBATIM, TAGGED -> pastBase >= 0;
    };
  }

  /** A divider may appear at any column from the base on. */
  boolean containsDivider(Cursor cursor) {
    return kind != Kind.LIST && kind != Kind.VERBATIM && cursor.indentation() >= base;
  }

  private char marker() {
    return opener.first().charAt(opener.start());
  }
}
