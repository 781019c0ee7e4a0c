package dev.markup.read.markup;

/** What the rest of a line looks like. Whether it is read that way depends on its context. */
enum LineKind {
  /** {@code - text} */
  BULLET,
  /** {@code # text} */
  ORDINAL,
  /** {@code % term %} */
  TERM,
  /** {@code ** text} */
  HEADING,
  /** {@code **text} */
  BARE_STARS,
  /** {@code ## name} */
  SECTION_OPEN,
  /** {@code ## name text ##.} */
  LINE_SECTION,
  /** {@code ##.} */
  SECTION_CLOSE,
  /** {@code §} */
  DIVIDER,
  /** {@code -*- settings} */
  MODE_LINE,
  /** Anything else. */
  TEXT;

  private static final boolean[] ANGLE_BRACKETS = Cursor.marking("<>");

  static LineKind at(Cursor cursor, Dialect dialect) {
    boolean extended = dialect.hasExtensions() && cursor.reachesLineEnd();
    return switch (cursor.peek(0)) {
      case '-' ->
          isMarker(cursor) ? BULLET : cursor.sees(Syntax.MODE_LINE_MARK, 0) ? MODE_LINE : TEXT;
      case '#' -> isMarker(cursor) ? ORDINAL : extended ? sectionLine(cursor) : TEXT;
      case '*' -> Syntax.isSpace(cursor.peek(countStars(cursor))) ? HEADING : BARE_STARS;
      case '%' -> extended && isTerm(cursor) ? TERM : TEXT;
      case Syntax.DIVIDER -> extended && cursor.remaining() == 1 ? DIVIDER : TEXT;
      default -> TEXT;
    };
  }

  static int countStars(Cursor cursor) {
    return cursor.afterRun('*', 0);
  }

  /** Returns the length of the {@code ## name} at the cursor. */
  static int sectionOpenerLength(Cursor cursor) {
    return cursor.afterName(cursor.afterSpaces(Syntax.SECTION_MARK.length()));
  }

  /** Returns whether only a {@code <url>} is left of the line, as in a link definition. */
  static boolean isOnlyUrlLeft(Cursor cursor) {
    int start = cursor.afterSpaces(0);
    int last = cursor.remaining() - 1;
    return cursor.reachesLineEnd()
        && cursor.peek(start) == '<'
        && cursor.peek(last) == '>'
        && cursor.distanceToAny(ANGLE_BRACKETS, start + 1) == last;
  }

  /** Returns whether a no-break space keeps {@code -} or {@code #} from being an item marker. */
  static boolean isMarkerWithNoBreakSpace(Cursor cursor) {
    return (cursor.peek(0) == '-' || cursor.peek(0) == '#')
        && Syntax.isNoBreakSpace(cursor.peek(1));
  }

  boolean isMarker() {
    return this == BULLET || this == ORDINAL;
  }

  boolean startsList() {
    return isMarker() || this == TERM;
  }

  private static boolean isMarker(Cursor cursor) {
    return cursor.remaining() == 1 || Syntax.isSpace(cursor.peek(1));
  }

  private static boolean isTerm(Cursor cursor) {
    int last = cursor.remaining() - 1;
    return Syntax.isSpace(cursor.peek(1))
        && cursor.afterSpaces(1) < last
        && Syntax.isSpace(cursor.peek(last - 1))
        && cursor.peek(last) == '%';
  }

  private static LineKind sectionLine(Cursor cursor) {
    int closerStart = cursor.remaining() - Syntax.SECTION_END.length();
    if (closerStart == 0 && cursor.sees(Syntax.SECTION_END, 0)) {
      return SECTION_CLOSE;
    }
    int markEnd = Syntax.SECTION_MARK.length();
    if (!cursor.sees(Syntax.SECTION_MARK, 0) || !Syntax.isSpace(cursor.peek(markEnd))) {
      return TEXT;
    }
    // Without a name, what follows the spaces is neither the line's end nor a space.
    int nameEnd = sectionOpenerLength(cursor);
    if (nameEnd == cursor.remaining()) {
      return SECTION_OPEN;
    }
    boolean closed =
        Syntax.isSpace(cursor.peek(nameEnd))
            && closerStart > nameEnd
            && Syntax.isSpace(cursor.peek(closerStart - 1))
            && cursor.sees(Syntax.SECTION_END, closerStart);
    return closed ? LINE_SECTION : TEXT;
  }
}
