package dev.markup.book.cite;

import de.undercouch.citeproc.csl.CSLItemData;
import dev.markup.report.Messages;
import dev.markup.text.Languages;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Converts works to citeproc's items, with marks that keep it from changing their text. */
final class CslItems {
  /** A capital before a word that must stay in lower case. */
  static final String KEEPS_CASE = "\ua66a";

  /** A small letter after a title in capitals, which would lose them. */
  private static final String KEEPS_CAPITALS = "\ua66b";

  /** A hyphen in the number of a report, which would be taken for a range. */
  private static final char HYPHEN = '\ue004';

  private CslItems() {}

  static CSLItemData of(Work work, int index, String language) {
    Map<String, Object> fields = new HashMap<>(work.fields().get());
    fields.put("id", Integer.toString(index));
    fields.putIfAbsent("type", "document");
    fields.replaceAll((name, value) -> value instanceof String text ? marked(name, text) : value);
    if (Languages.base(language).equals("en")) {
      fields.computeIfPresent("edition", (name, edition) -> ordinal(edition.toString()));
    }
    return CSLItemData.fromJson(fields);
  }

  /** Returns why citeproc cannot take a work, if it cannot. */
  static Optional<String> problemOf(Work work) {
    try {
      of(work, 0, "en");
      return Optional.empty();
    } catch (RuntimeException e) {
      return Optional.of(Messages.asClause(e.getMessage()));
    }
  }

  static String unmarked(String text) {
    return text.replace(KEEPS_CASE, "").replace(KEEPS_CAPITALS, "").replace(HYPHEN, '-');
  }

  private static String marked(String name, String text) {
    if (name.equals("number")) {
      return text.replace('-', HYPHEN);
    }
    return name.endsWith("title") && text.matches("\\P{Ll}*\\p{Lu}") ? text + KEEPS_CAPITALS : text;
  }

  /** citeproc ignores a style's wish for an ordinal number. */
  private static String ordinal(String edition) {
    return edition
        .replaceFirst("^(\\d*1\\d|\\d*[04-9])$", "$1th")
        .replaceFirst("^\\d*1$", "$0st")
        .replaceFirst("^\\d*2$", "$0nd")
        .replaceFirst("^\\d*3$", "$0rd");
  }
}
