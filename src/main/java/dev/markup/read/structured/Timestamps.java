package dev.markup.read.structured;

import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the two orders of a timestamp, and the calendar. */
final class Timestamps {
  static final String FORMS = "2015-01-05T09:30:00Z or 09:30:00T2015-01-05Z";

  private static final String DATE = "(?<date>(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d))";
  private static final String TIME =
      "(?<time>(?<hour>\\d\\d):(?<minute>\\d\\d):(?<second>\\d\\d)(?:\\.\\d{1,9})?)";
  private static final String ZONE = "(?<zone>Z|[+-](?<ahead>\\d\\d):(?<part>\\d\\d))";
  private static final Pattern DATE_FIRST = Pattern.compile(DATE + "T" + TIME + ZONE);
  private static final Pattern TIME_FIRST = Pattern.compile(TIME + "T" + DATE + ZONE);

  /** A third colon makes the first number a key. */
  private static final Pattern ATTEMPT =
      Pattern.compile("\\d++(?::\\d++:\\d++(?!:)|(?:T\\d++)?+[-/]\\d++[-/]\\d)");

  private static final int MOST_MINUTES_AHEAD = 18 * 60;

  private Timestamps() {}

  /** Returns whether what comes next is meant for a timestamp, well formed or not. */
  static boolean isAttempted(Cursor cursor) {
    return cursor.afterDigits(0) > 0 && cursor.matcher(ATTEMPT).lookingAt();
  }

  /** Returns the length of what comes next if it has the form of a timestamp, or else 0. */
  static int lengthAt(Cursor cursor) {
    Matcher form = cursor.matcher(cursor.peek(2) == ':' ? TIME_FIRST : DATE_FIRST);
    int length = form.lookingAt() ? form.end() - form.start() : 0;
    return Scalars.endsWord(cursor, length) ? length : 0;
  }

  /** Returns what a timestamp of the right form should have had, if it is no real moment. */
  static Optional<String> expectedIn(String typed) {
    Matcher parts = partsOf(typed);
    return outside(parts, "month", 1, 12)
        .or(
            () ->
                outside(
                    parts,
                    "day",
                    1,
                    YearMonth.of(number(parts, "year"), number(parts, "month")).lengthOfMonth()))
        .or(() -> outside(parts, "hour", 0, 23))
        .or(() -> outside(parts, "minute", 0, 59))
        .or(() -> outside(parts, "second", 0, 59))
        .or(
            () ->
                hasRealZone(parts)
                    ? Optional.empty()
                    : Optional.of("a zone from -18:00 to +18:00"));
  }

  /** Returns a timestamp in the order of ISO 8601. */
  static String dateFirst(String typed) {
    Matcher parts = partsOf(typed);
    return parts.group("date") + "T" + parts.group("time") + parts.group("zone");
  }

  private static Matcher partsOf(String typed) {
    Matcher parts = (typed.charAt(2) == ':' ? TIME_FIRST : DATE_FIRST).matcher(typed);
    if (!parts.matches()) {
      throw new IllegalArgumentException(typed + " does not have the form of a timestamp");
    }
    return parts;
  }

  private static boolean hasRealZone(Matcher parts) {
    return parts.group("ahead") == null
        || (number(parts, "part") < 60
            && number(parts, "ahead") * 60 + number(parts, "part") <= MOST_MINUTES_AHEAD);
  }

  private static Optional<String> outside(Matcher parts, String field, int least, int most) {
    int value = number(parts, field);
    String article = field.equals("hour") ? "an" : "a";
    return value >= least && value <= most
        ? Optional.empty()
        : Optional.of(
            String.format(Locale.ROOT, "%s %s from %02d to %02d", article, field, least, most));
  }

  private static int number(Matcher parts, String field) {
    return Integer.parseInt(parts.group(field));
  }
}
