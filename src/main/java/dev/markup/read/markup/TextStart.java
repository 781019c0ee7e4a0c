package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.DIVIDER;
import static dev.markup.read.markup.MarkupParser.MODE_LINE;
import static dev.markup.read.markup.MarkupParser.TEXT;

import dev.markup.source.Line;
import dev.markup.source.Source;

/**
 * The contexts in which the lexer checks how a line's text starts. The writer uses them to escape
 * exactly what the lexer would not read as plain text.
 */
public enum TextStart {
  /** A paragraph's first line, outside all sections. */
  TOP_LEVEL,
  /** A paragraph's first line, in a section. */
  NESTED,
  /** After an item's marker or a sub-document's opener. */
  AFTER_OPENER,
  /** After the stars of a heading, or the opener of a term or a one-line section. */
  TITLE,
  /** Any later line of a paragraph. */
  CONTINUATION;

  /** Returns whether the character at an index of a complete line needs a backslash here. */
  public boolean needsEscape(Line line, int index, Dialect dialect) {
    char first = line.charAt(index);
    Cursor cursor = Cursor.at(line, index);
    boolean startsBlockLine = this == TOP_LEVEL || this == NESTED;
    if (Syntax.isSpace(first)) {
      return true;
    } else if (first == Source.BYTE_ORDER_MARK
        || Syntax.isNoBreakSpace(first)
        || Lookalikes.isMarkerWithNoBreakSpace(cursor)) {
      return startsBlockLine || this == CONTINUATION;
    }
    return switch (this == TITLE ? LineKind.TEXT : LineStart.at(cursor, dialect).kind()) {
      case BARE_STARS -> this != CONTINUATION;
      case DIVIDER -> startsBlockLine;
      case MODE_LINE -> this == TOP_LEVEL;
      case TEXT -> this != TITLE && Lookalikes.spoiledAttributes(cursor, dialect) != null;
      case UNFINISHED -> dialect.edition() > 1;
      default -> true;
    };
  }

  /** Returns whether a link from here to {@code linkEnd} would be read as a link definition. */
  public boolean looksLikeDefinition(Line line, int linkEnd, Dialect dialect) {
    return this != TITLE && dialect.spellings().isOnlyUrlLeft(Cursor.at(line, linkEnd));
  }
}
