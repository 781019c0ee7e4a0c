package dev.markup.read.structured;

import dev.markup.report.ClosestMatch;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Suggests a fix for a bad item, based on the conventions of other data formats. */
final class FixHints {
  private static final List<String> SPECIAL_VALUES =
      List.of("true", "false", "nil", "NaN", "+Inf", "-Inf");
  private static final Map<String, String> FOREIGN_KEYWORDS =
      Map.of(
          "null", "nil", "none", "nil", "yes", "true", "on", "true", "no", "false", "off", "false");
  private static final String NO_COMMENTS = "put text in quotes; a collection has no comments";

  private FixHints() {}

  static String forValue(String found) {
    return switch (found.charAt(0)) {
      case '@' -> "write one @name before a value";
      case '\\' -> "a collection cannot contain a command, and an item must be on one line";
      case '“', '”', '‘', '’', '„' -> "write straight quotes";
      default -> isComment(found) ? NO_COMMENTS : forWord(found);
    };
  }

  static String afterValue(String found, boolean hasKey) {
    if (isComment(found)) {
      return NO_COMMENTS;
    }
    return found.startsWith("=") && !hasKey
        ? "write : after a key that is not a name or a string"
        : "put a comma between items, quotes around text, and no space before a unit";
  }

  private static String forWord(String found) {
    if (Character.isDigit(found.charAt(0))) {
      return "write a number as 1000, 2.5, 1e3 or 0xff, or put text in quotes";
    }
    return Optional.ofNullable(FOREIGN_KEYWORDS.get(found.toLowerCase(Locale.ROOT)))
        .or(() -> ClosestMatch.among(SPECIAL_VALUES, found, found.length() > 2 ? 1 : 0))
        .map(name -> "write " + name + ", or put text in quotes")
        .orElse("put text in quotes; for brackets in prose, end the command with ; before them");
  }

  private static boolean isComment(String found) {
    return found.startsWith("#") || found.startsWith("//");
  }
}
