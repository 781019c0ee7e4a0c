package dev.markup.read.markup;

import dev.markup.source.SourceSpan;

/**
 * Something open that holds blocks or lines.
 *
 * @param base the column, from 0, where its text starts; for a list, where its markers stand
 * @param depth how many sections and tags count toward the nesting limit here
 * @param opener its marker, tag or {@code ##} line; empty if only indentation began it
 * @param closer the character that closes the sub-document that it is, or is in
 */
record Section(Kind kind, int base, int depth, SourceSpan opener, int closer) {
  /** The kinds of section. */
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

  /** Returns whether a line at the cursor is, or could go on, inside this section. */
  boolean holds(Cursor cursor, Lead lead) {
    int pastBase = cursor.indentation() - base;
    return switch (kind) {
      case LIST -> pastBase == 0 && lead.isMarker() && cursor.peek(0) == marker();
      // One column in is three past the base outside, which makes it verbatim text there.
      case QUOTE -> pastBase > 1 || (pastBase == 0 && !lead.startsList());
      case DEFINITIONS -> pastBase > 1 || (pastBase == 0 && !lead.isMarker());
      case SUBDOCUMENT -> pastBase >= 0 || cursor.peek(0) == closer;
      case DOCUMENT, ITEM, VERBATIM, TAGGED -> pastBase >= 0;
    };
  }

  /** Returns whether a divider, which may stand at any column from base on, is inside. */
  boolean holdsDivider(Cursor cursor) {
    return kind != Kind.LIST && kind != Kind.VERBATIM && cursor.indentation() >= base;
  }

  private char marker() {
    return opener.first().charAt(opener.start());
  }
}
