package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.AMOUNT;
import static dev.markup.read.structured.StructuredParser.BOOLEAN;
import static dev.markup.read.structured.StructuredParser.MALFORMED;
import static dev.markup.read.structured.StructuredParser.NIL;
import static dev.markup.read.structured.StructuredParser.NUMBER;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises strings, numbers, measurements and keywords in a collection. */
final class ScalarSyntax {
  private static final String WORD_ENDS = ",[]{}:=\"'";

  private static final String DECIMAL = "[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+";
  private static final String HEXADECIMAL =
      "[+-]?+0[xX](?:\\p{XDigit}++\\.?+\\p{XDigit}*+|\\.\\p{XDigit}++)(?:[pP][+-]?+\\d++)?+";
  private static final Pattern NUMERAL =
      Pattern.compile("NaN|[+-]Inf|" + HEXADECIMAL + "|" + DECIMAL);
  private static final Pattern WITH_UNIT =
      Pattern.compile("(?![+-]?0[xX])(" + DECIMAL + ")(?:%|°\\p{L}*+|\\p{L}++)");

  private ScalarSyntax() {}

  /** Returns the offset after the word that starts at an offset. */
  static int afterWord(Cursor cursor, int ahead) {
    int after = ahead;
    while (!endsWord(cursor, after)) {
      after++;
    }
    return after;
  }

  static boolean endsWord(Cursor cursor, int ahead) {
    return ahead >= cursor.remaining()
        || Cursor.isSpace(cursor.peek(ahead))
        || cursor.seesAny(WORD_ENDS, ahead);
  }

  /** Returns the type of a word's first token, or MALFORMED if the word is not a value. */
  static int typeOf(String word) {
    return switch (word) {
      case "true", "false" -> BOOLEAN;
      case "nil" -> NIL;
      default -> typeOfNumeral(word);
    };
  }

  private static int typeOfNumeral(String word) {
    // Most words are keys, and need no pattern.
    if (word.isEmpty() || (Character.isLetter(word.charAt(0)) && !word.equals("NaN"))) {
      return MALFORMED;
    }
    return NUMERAL.matcher(word).matches() ? NUMBER : amountLength(word) > 0 ? AMOUNT : MALFORMED;
  }

  /** Returns the length of a measurement's number, or 0 for any other word. */
  static int amountLength(String word) {
    Matcher measurement = WITH_UNIT.matcher(word);
    return measurement.matches() ? measurement.end(1) : 0;
  }

  /** Returns how many quotes open the string at the cursor. */
  static int quotesAt(Cursor cursor) {
    return cursor.peek(1) == cursor.peek(0) && cursor.peek(2) == cursor.peek(0) ? 3 : 1;
  }

  /** Returns the length of the string at the cursor, or 0 if it is not closed on its line. */
  static int stringLength(Cursor cursor) {
    char quote = (char) cursor.peek(0);
    int quotes = quotesAt(cursor);
    int at = quotes;
    while (at < cursor.remaining()) {
      if (cursor.peek(at) != quote) {
        at += quote == '"' && cursor.peek(at) == '\\' ? 2 : 1;
        continue;
      }
      // The last three quotes of a longer run close the string, so it can end in a quote.
      int after = quotes == 1 ? at + 1 : cursor.afterRun(quote, at);
      if (after - at >= quotes) {
        return after;
      }
      at = after;
    }
    return 0;
  }

  /** Returns whether the text at an offset looks more like an item than like prose. */
  static boolean startsItem(Cursor cursor, int ahead) {
    if (cursor.seesAny("\"'[]@", ahead) || cursor.afterDigits(ahead) > ahead) {
      return true;
    }
    int name = cursor.afterName(ahead + (cursor.seesAny("+-", ahead) ? 1 : 0));
    return name > ahead
        && (cursor.seesAny("=:", cursor.afterSpaces(name))
            || typeOf(cursor.look(name).without(ahead, 0).text()) != MALFORMED);
  }
}
