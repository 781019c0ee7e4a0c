package dev.markup.read.structured;

import dev.markup.read.LineCursor;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in one line. Unicode's own line ends cut a line of the source into several of these. */
final class Cursor extends LineCursor {
  static final char PARAGRAPH_SEPARATOR = '\u2029';

  private final SourceSpan indentation;

  private Cursor(Line line, int start) {
    super(line, start, start);
    while (end < line.length() && !endsLine(line.charAt(end))) {
      end++;
    }
    indentation = take(afterSpaces(0));
  }

  /** Returns a cursor after the indentation that a line of the source starts with. */
  static Cursor of(Line line) {
    return new Cursor(line, startOf(line));
  }

  /** Returns whether a character is white space. A no-break space is part of its word. */
  static boolean isSpace(int c) {
    return c == ' '
        || c == '\t'
        || c == '\f'
        || c == 0x0B
        || (c > 0x7F && Character.isWhitespace(c));
  }

  /** Returns a cursor for the next line, if that is in the same line of the source. */
  @Nullable Cursor next() {
    return end < line.length() ? new Cursor(line, end + 1) : null;
  }

  boolean endsParagraph() {
    return end < line.length() && line.charAt(end) == PARAGRAPH_SEPARATOR;
  }

  SourceSpan indentation() {
    return indentation;
  }

  /** Returns whether only indentation stands before the next character. */
  boolean startsLine() {
    return index == indentation.end();
  }

  /** Returns whether the next character but some is one of these. */
  boolean seesAny(String characters, int ahead) {
    return ahead < remaining() && characters.indexOf(peek(ahead)) >= 0;
  }

  /** Returns whether only white space is left from some way ahead. */
  boolean isBlankFrom(int ahead) {
    return afterSpaces(ahead) == remaining();
  }

  int afterSpaces(int ahead) {
    int after = ahead;
    while (isSpace(peek(after))) {
      after++;
    }
    return after;
  }

  /** Returns how many of the next characters are left without the white space at their end. */
  int trimmed(int length) {
    int kept = length;
    while (kept > 0 && isSpace(peek(kept - 1))) {
      kept--;
    }
    return kept;
  }

  /** Returns how far ahead the name ends that starts some way ahead. */
  int afterName(int ahead) {
    int after = ahead;
    while (after < remaining() && isInName(peekCodePoint(after))) {
      after += Character.charCount(peekCodePoint(after));
    }
    return after;
  }

  /** Returns a matcher for the rest of the line. Its indexes are the line's, not distances. */
  Matcher matcher(Pattern pattern) {
    return pattern.matcher(line).region(index, end);
  }

  static boolean endsLine(char c) {
    return c >= '\u0085' && (c == '\u0085' || c == '\u2028' || c == PARAGRAPH_SEPARATOR);
  }

  private static boolean isInName(int c) {
    return (c >= 'a' && c <= 'z')
        || switch (Character.getType(c)) {
          case Character.NON_SPACING_MARK,
              Character.COMBINING_SPACING_MARK,
              Character.LETTER_NUMBER,
              Character.OTHER_NUMBER ->
              true;
          default -> Character.isLetterOrDigit(c) || c == '_' || c == '.';
        };
  }
}
