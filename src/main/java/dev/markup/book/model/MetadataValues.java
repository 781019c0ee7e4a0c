package dev.markup.book.model;

import java.time.YearMonth;
import java.util.IllformedLocaleException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises dates and language tags that have the right form, but name nothing. */
public final class MetadataValues {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/](\\d\\d?)(?:[-/](\\d\\d?)(?:[T ].*)?)?");
  private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)[./](\\d\\d?)[./](\\d{4})");

  private MetadataValues() {}

  /** Returns whether text is a date in digits that no calendar has. */
  public static boolean isImpossibleDate(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      int year = Integer.parseInt(date.group(1));
      int month = Integer.parseInt(date.group(2));
      boolean isSpanOfYears = date.group(3) == null && month > year % 100;
      return !isSpanOfYears
          && !exists(year, month, date.group(3) == null ? 1 : Integer.parseInt(date.group(3)));
    }
    date = YEAR_LAST.matcher(text);
    if (!date.matches()) {
      return false;
    }
    int year = Integer.parseInt(date.group(3));
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(2));
    return !exists(year, first, second) && !exists(year, second, first);
  }

  /**
   * Returns whether a tag's parts are out of order, or its language or country of two letters is
   * unknown.
   */
  public static boolean isImpossibleLanguage(String tag) {
    try {
      Locale locale = new Locale.Builder().setLanguageTag(tag).build();
      return !isKnown(locale.getLanguage(), Locale.getISOLanguages())
          || !isKnown(locale.getCountry(), Locale.getISOCountries());
    } catch (IllformedLocaleException e) {
      return true;
    }
  }

  private static boolean isKnown(String code, String[] known) {
    return code.length() != 2 || List.of(known).contains(code);
  }

  private static boolean exists(int year, int month, int day) {
    return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day);
  }
}
