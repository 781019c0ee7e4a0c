package dev.markup.read.markdown;

import java.util.regex.Pattern;

/** What a row's first characters could begin. Whether they do depends on the rows around it. */
final class Lead {
  private static final int DEEPEST_HEADER = 6;
  private static final int MOST_DIGITS = 9;
  private static final int FEWEST_IN_RULE = 3;
  private static final int WIDEST_GAP_IN_RULE = 2;

  private static final Pattern SETTING = Pattern.compile("[\\w-]++:(?: |$)");

  private Lead() {}

  /** Returns whether a file's first two rows start the settings that other Markdowns have. */
  static boolean isFrontMatter(Row first, Row second) {
    return first.withoutTrailingSpace().text().equals("---")
        && SETTING.matcher(second.text()).lookingAt();
  }

  /** Returns the number of hashes that make a row a header, or 0. */
  static int hashes(Row row) {
    int run = row.first() == '#' ? row.afterRun('#', 0) : 0;
    return run > 0 && !row.from(run).isBlank() ? Math.min(run, DEEPEST_HEADER) : 0;
  }

  static boolean isUnderline(Row row) {
    char sign = row.first();
    return (sign == '=' || sign == '-')
        && row.indent() == 0
        && row.from(row.afterRun(sign, 0)).isBlank();
  }

  static boolean isRule(Row row) {
    char sign = row.first();
    if (row.isIndented() || (sign != '*' && sign != '-' && sign != '_')) {
      return false;
    }
    int count = 0;
    int at = row.indent();
    int gap = 0;
    while (row.at(at) == sign && gap <= WIDEST_GAP_IN_RULE) {
      count++;
      gap = row.afterRun(' ', at + 1) - at - 1;
      at += gap + 1;
    }
    return count >= FEWEST_IN_RULE && at == row.length();
  }

  static boolean isQuote(Row row) {
    return row.first() == '>';
  }

  /** Returns the index after a list's marker, or 0 if the row has none. */
  static int afterMarker(Row row) {
    int at = row.indent();
    while (isDigit(row.at(at)) && at - row.indent() < MOST_DIGITS) {
      at++;
    }
    char sign = row.at(at);
    boolean isMarker = at > row.indent() ? sign == '.' : sign == '*' || sign == '+' || sign == '-';
    return isMarker && (at + 1 == row.length() || row.at(at + 1) == ' ') ? at + 1 : 0;
  }

  /** Returns the index after the markers of all the items, descriptions and notes that start. */
  static int afterAllMarkers(Row row) {
    int closer = row.first() == '[' && row.at(row.indent() + 1) == '^' ? row.indexOf(']', 0) : -1;
    int after = closer >= 0 && row.at(closer + 1) == ':' ? closer + 2 : 0;
    int length;
    do {
      Row rest = row.from(after);
      length = isDescription(rest) ? rest.indent() + 1 : afterMarker(rest);
      after += length;
    } while (length > 0);
    return after;
  }

  static boolean isItem(Row row) {
    return !row.isIndented() && afterMarker(row) > 0;
  }

  /** Tells the kind of a row that {@link #isItem}. */
  static boolean isNumbered(Row item) {
    return isDigit(item.first());
  }

  static boolean isDescription(Row row) {
    return !row.isIndented()
        && row.first() == ':'
        && row.at(row.indent() + 1) == ' '
        && !row.from(row.indent() + 1).isBlank();
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
