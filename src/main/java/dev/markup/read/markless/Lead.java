package dev.markup.read.markless;

/**
 * The line directive that some text starts with.
 *
 * @param length how long its marker is. A paragraph has one only if it starts with another
 *     directive's marker, and that lacks its space
 */
record Lead(Directive directive, int length) {
  static final Lead TEXT = new Lead(Directive.PARAGRAPH, 0);

  static Lead at(Cursor cursor, Dialect dialect) {
    Lead lead =
        switch (cursor.peek(0)) {
          case '|', '>' -> ofBar(cursor);
          case '~' -> spaced(Directive.BLOCKQUOTE_HEADER, 1, cursor);
          case '-' -> spaced(Directive.UNORDERED_LIST, 1, cursor);
          case '!' -> spaced(Directive.INSTRUCTION, 1, cursor);
          case '#' -> spaced(Directive.HEADER, cursor.afterRun('#', 0), cursor);
          case ';' -> spaced(Directive.COMMENT, cursor.afterRun(';', 0), cursor);
          case '=', ':' -> ofRun(cursor);
          case '[' -> ofBracket(cursor);
          default -> ofNumber(cursor);
        };
    return dialect.has(lead.directive) ? lead : TEXT;
  }

  /** Returns how far ahead a footnote's {@code [1]} ends, or 0 if none stands there. */
  static int afterFootnoteNumber(Cursor cursor, int ahead) {
    int digitsEnd = cursor.afterDigits(ahead + 1);
    return digitsEnd > ahead + 1 && cursor.peek(digitsEnd) == ']' ? digitsEnd + 1 : 0;
  }

  boolean isText() {
    return directive == Directive.PARAGRAPH;
  }

  private static Lead ofBar(Cursor cursor) {
    if (cursor.sees("><", 0)) {
      return perhapsSpaced(Directive.CENTER, 2, cursor);
    } else if (cursor.peek(0) != '|') {
      return TEXT;
    }
    return switch (cursor.peek(1)) {
      case '<' -> perhapsSpaced(Directive.LEFT_ALIGN, 2, cursor);
      case '>' -> perhapsSpaced(Directive.RIGHT_ALIGN, 2, cursor);
      case '|' -> perhapsSpaced(Directive.JUSTIFY, 2, cursor);
      default -> spaced(Directive.BLOCKQUOTE, 1, cursor);
    };
  }

  private static Lead ofRun(Cursor cursor) {
    char sign = (char) cursor.peek(0);
    int length = cursor.afterRun(sign, 0);
    if (length < 2 || (sign == '=' && length < cursor.textLength())) {
      return TEXT;
    }
    return new Lead(sign == '=' ? Directive.HORIZONTAL_RULE : Directive.CODE_BLOCK, length);
  }

  private static Lead ofBracket(Cursor cursor) {
    int numberEnd = afterFootnoteNumber(cursor, 0);
    return numberEnd > 0
        ? spaced(Directive.FOOTNOTE, numberEnd, cursor)
        : spaced(Directive.EMBED, 1, cursor);
  }

  private static Lead ofNumber(Cursor cursor) {
    int digits = cursor.afterDigits(0);
    return digits > 0 && cursor.peek(digits) == '.'
        ? perhapsSpaced(Directive.ORDERED_LIST, digits + 1, cursor)
        : TEXT;
  }

  private static Lead perhapsSpaced(Directive directive, int signs, Cursor cursor) {
    return new Lead(directive, signs + (cursor.peek(signs) == ' ' ? 1 : 0));
  }

  private static Lead spaced(Directive directive, int signs, Cursor cursor) {
    if (cursor.peek(signs) == ' ') {
      return new Lead(directive, signs + 1);
    }
    // These three are usual with nothing after them, and editors take the space off a line's end.
    boolean isStripped = cursor.remaining() == signs && "|;-".indexOf(cursor.peek(0)) >= 0;
    return isStripped || Cursor.isGap(cursor.peek(signs))
        ? new Lead(Directive.PARAGRAPH, signs)
        : TEXT;
  }
}
