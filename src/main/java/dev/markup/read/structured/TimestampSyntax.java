package dev.markup.read.structured;

import java.time.YearMonth;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises and validates timestamps, with the date or the time first. */
final class TimestampSyntax {
  static final String FORMS = "2015-01-05T09:30:00Z or 09:30:00T2015-01-05Z";

  private static final String DATE = "(?<date>(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d))";
  private static final String TIME =
      "(?<time>(?<hour>\\d\\d):(?<minute>\\d\\d):(?<second>\\d\\d)(?:\\.\\d{1,9})?)";
  private static final String ZONE = "(?<zone>Z|[+-](?<zoneHour>\\d\\d):(?<zoneMinute>\\d\\d))";
  private static final Pattern DATE_FIRST = Pattern.compile(DATE + "T" + TIME + ZONE);
  private static final Pattern TIME_FIRST = Pattern.compile(TIME + "T" + DATE + ZONE);

  /** A third colon makes the first number a key. */
  private static final Pattern PREFIX =
      Pattern.compile("\\d++(?::\\d++:\\d++(?!:)|(?:T\\d++)?+[-/]\\d++[-/]\\d)");

  private static final int MAX_OFFSET_MINUTES = 18 * 60;

  private TimestampSyntax() {}

  /** Returns whether the next characters seem intended as a timestamp, valid or not. */
  static boolean looksLikeTimestamp(Cursor cursor) {
    return cursor.afterDigits(0) > 0 && cursor.matcher(PREFIX).lookingAt();
  }

  /** Returns the length of the well-formed timestamp at the cursor, or 0. */
  static int lengthAt(Cursor cursor) {
    Matcher form = cursor.matcher(cursor.peek(2) == ':' ? TIME_FIRST : DATE_FIRST);
    int length = form.lookingAt() ? form.end() - form.start() : 0;
    return ScalarSyntax.endsWord(cursor, length) ? length : 0;
  }

  /** Returns what was expected, if a field of a well-formed timestamp is out of range. */
  static Optional<String> validate(String text) {
    Matcher parts = partsOf(text);
    return checkRange(parts, "month", 1, 12)
        .or(
            () ->
                checkRange(
                    parts,
                    "day",
                    1,
                    YearMonth.of(number(parts, "year"), number(parts, "month")).lengthOfMonth()))
        .or(() -> checkRange(parts, "hour", 0, 23))
        .or(() -> checkRange(parts, "minute", 0, 59))
        .or(() -> checkRange(parts, "second", 0, 59))
        .or(
            () ->
                hasValidZone(parts)
                    ? Optional.empty()
                    : Optional.of("a zone from -18:00 to +18:00"));
  }

  /** Returns a timestamp in ISO 8601 order. */
  static String dateFirst(String text) {
    Matcher parts = partsOf(text);
    return parts.group("date") + "T" + parts.group("time") + parts.group("zone");
  }

  private static Matcher partsOf(String text) {
    Matcher parts = (text.charAt(2) == ':' ? TIME_FIRST : DATE_FIRST).matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(text + " does not have the form of a timestamp");
    }
    return parts;
  }

  private static boolean hasValidZone(Matcher parts) {
    return parts.group("zoneHour") == null
        || (number(parts, "zoneMinute") < 60
            && number(parts, "zoneHour") * 60 + number(parts, "zoneMinute") <= MAX_OFFSET_MINUTES);
  }

  private static Optional<String> checkRange(Matcher parts, String field, int min, int max) {
    int value = number(parts, field);
    String article = field.equals("hour") ? "an" : "a";
    return value >= min && value <= max
        ? Optional.empty()
        : Optional.of(
            String.format(Locale.ROOT, "%s %s from %02d to %02d", article, field, min, max));
  }

  private static int number(Matcher parts, String field) {
    return Integer.parseInt(parts.group(field));
  }
}
