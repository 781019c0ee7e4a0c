package dev.markup.read.markup;

import dev.markup.source.Line;
import dev.markup.source.Source;

/**
 * The places where the lexer looks at what a line's text starts with. The writer asks here, so that
 * it escapes just what the lexer would not take for plain text.
 */
public enum TextStart {
  /** A paragraph's first line, outside all sections. */
  TOP_LEVEL,
  /** A paragraph's first line, in a section. */
  NESTED,
  /** After an item's marker or a sub-document's opener. */
  AFTER_OPENER,
  /** After the stars of a header, or the opener of a term or a one-line section. */
  TITLE,
  /** Any later line of a paragraph. */
  CONTINUATION;

  /** Returns whether the character at an index of a finished line needs a backslash here. */
  public boolean needsEscape(Line line, int index, Dialect dialect) {
    char first = line.charAt(index);
    Cursor cursor = Cursor.at(line, index);
    boolean startsBlockLine = this == TOP_LEVEL || this == NESTED;
    if (Syntax.isSpace(first)) {
      return true;
    } else if (first == Source.BYTE_ORDER_MARK
        || Syntax.isNoBreakSpace(first)
        || Lead.seesSpoiltMarker(cursor)) {
      return startsBlockLine || this == CONTINUATION;
    }
    return switch (this == TITLE ? Lead.TEXT : Lead.at(cursor, dialect)) {
      case BULLET, ORDINAL, TERM, HEADER, SECTION_OPEN, LINE_SECTION, SECTION_CLOSE -> true;
      case BARE_STARS -> this != CONTINUATION;
      case DIVIDER -> startsBlockLine;
      case MODE_LINE -> this == TOP_LEVEL;
      case TEXT -> false;
    };
  }

  /** Returns whether a link that starts here and ends at an index would make a definition. */
  public boolean looksLikeDefinition(Line line, int linkEnd) {
    return this != TITLE && Lead.seesOnlyUrl(Cursor.at(line, linkEnd));
  }
}
