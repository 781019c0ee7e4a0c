package dev.markup.read.markdown.block;

import dev.markup.read.markdown.syntax.LineSlice;

/**
 * Classifies a line by its first characters. Whether it really starts that kind of block depends on
 * the lines around it.
 */
final class LineKind {
  private static final int MAX_HEADING_LEVEL = 6;
  private static final int MAX_ORDINAL_DIGITS = 9;
  private static final int MIN_RULE_CHARACTERS = 3;
  private static final int MAX_RULE_GAP = 2;

  private LineKind() {}

  /** Returns the level of a {@code #} heading, or 0 for any other line. */
  static int headingLevel(LineSlice line) {
    int run = line.first() == '#' ? line.afterRun('#', 0) : 0;
    return run > 0 && !line.from(run).isBlank() ? Math.min(run, MAX_HEADING_LEVEL) : 0;
  }

  static boolean isUnderline(LineSlice line) {
    char marker = line.first();
    return (marker == '=' || marker == '-')
        && line.indent() == 0
        && line.from(line.afterRun(marker, 0)).isBlank();
  }

  static boolean isRule(LineSlice line) {
    char marker = line.first();
    if (line.isIndented() || (marker != '*' && marker != '-' && marker != '_')) {
      return false;
    }
    int count = 0;
    int at = line.indent();
    int gap = 0;
    while (line.at(at) == marker && gap <= MAX_RULE_GAP) {
      count++;
      gap = line.afterRun(' ', at + 1) - at - 1;
      at += gap + 1;
    }
    return count >= MIN_RULE_CHARACTERS && at == line.length();
  }

  static boolean isQuote(LineSlice line) {
    return line.first() == '>';
  }

  /** Returns the index after a list marker, or 0 if the line has none. */
  static int afterMarker(LineSlice line) {
    int at = line.indent();
    while (isDigit(line.at(at)) && at - line.indent() < MAX_ORDINAL_DIGITS) {
      at++;
    }
    char marker = line.at(at);
    boolean isMarker =
        at > line.indent() ? marker == '.' : marker == '*' || marker == '+' || marker == '-';
    return isMarker && (at + 1 == line.length() || line.at(at + 1) == ' ') ? at + 1 : 0;
  }

  /** Returns the index after all leading markers of items, descriptions and notes. */
  static int afterAllMarkers(LineSlice line) {
    int closer =
        line.first() == '[' && line.at(line.indent() + 1) == '^' ? line.indexOf(']', 0) : -1;
    int after = closer >= 0 && line.at(closer + 1) == ':' ? closer + 2 : 0;
    int length;
    do {
      LineSlice rest = line.from(after);
      length = isDescription(rest) ? rest.indent() + 1 : afterMarker(rest);
      after += length;
    } while (length > 0);
    return after;
  }

  static boolean isItem(LineSlice line) {
    return !line.isIndented() && afterMarker(line) > 0;
  }

  /** The line must satisfy {@link #isItem}. */
  static boolean isNumbered(LineSlice item) {
    return isDigit(item.first());
  }

  static boolean isDescription(LineSlice line) {
    return !line.isIndented()
        && line.first() == ':'
        && line.at(line.indent() + 1) == ' '
        && !line.from(line.indent() + 1).isBlank();
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
