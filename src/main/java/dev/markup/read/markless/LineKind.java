package dev.markup.read.markless;

/**
 * The line directive that some text starts with.
 *
 * @param markerLength for a paragraph 0, unless it starts with another directive's marker that
 *     lacks its space
 */
record LineKind(Directive directive, int markerLength) {
  static final LineKind TEXT = new LineKind(Directive.PARAGRAPH, 0);

  static LineKind at(Cursor cursor, Dialect dialect) {
    LineKind lineKind =
        switch (cursor.peek(0)) {
          case '|', '>' -> ofBar(cursor);
          case '~' -> withRequiredSpace(Directive.BLOCKQUOTE_HEADER, 1, cursor);
          case '-' -> withRequiredSpace(Directive.UNORDERED_LIST, 1, cursor);
          case '!' -> withRequiredSpace(Directive.INSTRUCTION, 1, cursor);
          case '#' -> withRequiredSpace(Directive.HEADER, cursor.afterRun('#', 0), cursor);
          case ';' -> withRequiredSpace(Directive.COMMENT, cursor.afterRun(';', 0), cursor);
          case '=', ':' -> ofRun(cursor);
          case '[' -> ofBracket(cursor);
          default -> ofNumber(cursor);
        };
    return dialect.has(lineKind.directive) ? lineKind : TEXT;
  }

  /** Returns the offset of the end of the {@code [1]} at {@code ahead}, or 0 if there is none. */
  static int afterFootnoteNumber(Cursor cursor, int ahead) {
    int digitsEnd = cursor.afterDigits(ahead + 1);
    return digitsEnd > ahead + 1 && cursor.peek(digitsEnd) == ']' ? digitsEnd + 1 : 0;
  }

  boolean isText() {
    return directive == Directive.PARAGRAPH;
  }

  private static LineKind ofBar(Cursor cursor) {
    if (cursor.sees("><", 0)) {
      return withOptionalSpace(Directive.CENTER, 2, cursor);
    } else if (cursor.peek(0) != '|') {
      return TEXT;
    }
    return switch (cursor.peek(1)) {
      case '<' -> withOptionalSpace(Directive.LEFT_ALIGN, 2, cursor);
      case '>' -> withOptionalSpace(Directive.RIGHT_ALIGN, 2, cursor);
      case '|' -> withOptionalSpace(Directive.JUSTIFY, 2, cursor);
      default -> withRequiredSpace(Directive.BLOCKQUOTE, 1, cursor);
    };
  }

  private static LineKind ofRun(Cursor cursor) {
    char c = (char) cursor.peek(0);
    int length = cursor.afterRun(c, 0);
    if (length < 2 || (c == '=' && length < cursor.textLength())) {
      return TEXT;
    }
    return new LineKind(c == '=' ? Directive.HORIZONTAL_RULE : Directive.CODE_BLOCK, length);
  }

  private static LineKind ofBracket(Cursor cursor) {
    int numberEnd = afterFootnoteNumber(cursor, 0);
    return numberEnd > 0
        ? withRequiredSpace(Directive.FOOTNOTE, numberEnd, cursor)
        : withRequiredSpace(Directive.EMBED, 1, cursor);
  }

  private static LineKind ofNumber(Cursor cursor) {
    int digits = cursor.afterDigits(0);
    return digits > 0 && cursor.peek(digits) == '.'
        ? withOptionalSpace(Directive.ORDERED_LIST, digits + 1, cursor)
        : TEXT;
  }

  private static LineKind withOptionalSpace(Directive directive, int length, Cursor cursor) {
    return new LineKind(directive, length + (cursor.peek(length) == ' ' ? 1 : 0));
  }

  private static LineKind withRequiredSpace(Directive directive, int length, Cursor cursor) {
    if (cursor.peek(length) == ' ') {
      return new LineKind(directive, length + 1);
    }
    // These three often have nothing after them, and editors strip the trailing space.
    boolean isStripped = cursor.remaining() == length && "|;-".indexOf(cursor.peek(0)) >= 0;
    return isStripped || Cursor.isWhitespace(cursor.peek(length))
        ? new LineKind(Directive.PARAGRAPH, length)
        : TEXT;
  }
}
