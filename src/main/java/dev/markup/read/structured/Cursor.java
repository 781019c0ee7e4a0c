package dev.markup.read.structured;

import dev.markup.read.LineCursor;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A position in a logical line. Unicode line separators split a source line into several. */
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

  /** Returns a cursor after the indentation of a source line. */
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

  /** Returns a cursor for the next logical line of the same source line, or null. */
  @Nullable Cursor next() {
    return end < line.length() ? new Cursor(line, end + 1) : null;
  }

  boolean endsParagraph() {
    return end < line.length() && line.charAt(end) == PARAGRAPH_SEPARATOR;
  }

  SourceSpan indentation() {
    return indentation;
  }

  /** Returns whether only indentation precedes the cursor. */
  boolean startsLine() {
    return index == indentation.end();
  }

  /** Returns whether the character at an offset is one of {@code characters}. */
  boolean seesAny(String characters, int ahead) {
    return ahead < remaining() && characters.indexOf(peek(ahead)) >= 0;
  }

  /** Returns whether only white space remains from an offset on. */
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

  /** Returns the length of the next {@code length} characters without trailing white space. */
  int trimmed(int length) {
    int kept = length;
    while (kept > 0 && isSpace(peek(kept - 1))) {
      kept--;
    }
    return kept;
  }

  /** Returns the offset after the name that starts at an offset. */
  int afterName(int ahead) {
    int after = ahead;
    while (after < remaining() && isInName(peekCodePoint(after))) {
      after += Character.charCount(peekCodePoint(after));
    }
    return after;
  }

  /** Returns a matcher for the rest of the line. Its indexes are not relative to the cursor. */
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
