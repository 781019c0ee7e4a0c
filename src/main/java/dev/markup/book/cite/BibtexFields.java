package dev.markup.book.cite;

import dev.markup.io.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Converts the fields of BibTeX and BibLaTeX to those of CSL. {@code bibtex.properties} has those
 * that only change their names.
 */
final class BibtexFields {
  private static final Properties NAMES =
      Resources.properties(BibtexFields.class, "bibtex.properties");
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final Pattern DATE =
      Pattern.compile("(\\d{1,4})(?:-(\\d\\d?)(?:-(\\d\\d?))?)?(?:[/T].*)?");
  private static final Pattern WRAPPED_URL = Pattern.compile("\\\\url\\{([^{}]*)}");

  private BibtexFields() {}

  static Map<String, Object> toCsl(String bibtexType, Map<String, String> given) {
    Map<String, String> fields = new TreeMap<>(given);
    fields.values().removeIf(String::isEmpty);
    Matcher url = WRAPPED_URL.matcher(fields.getOrDefault("howpublished", ""));
    if (url.find() && fields.putIfAbsent("url", url.group(1)) == null) {
      fields.remove("howpublished");
    }
    String archive = fields.getOrDefault("archiveprefix", fields.getOrDefault("eprinttype", ""));
    if (archive.equalsIgnoreCase("arxiv") && fields.containsKey("eprint")) {
      fields.putIfAbsent("url", "https://arxiv.org/abs/" + fields.get("eprint"));
    }
    String type = NAMES.getProperty("type." + bibtexType, "document");
    Map<String, Object> csl = new TreeMap<>(Map.of("type", type));
    fields.forEach(
        (name, value) -> {
          String plain = NAMES.getProperty(type + "." + name, NAMES.getProperty("field." + name));
          if (plain != null) {
            csl.putIfAbsent(
                plain, plain.endsWith("title") ? TexText.ofTitle(value) : TexText.of(value));
          } else {
            addSpecial(name, value, csl);
          }
        });
    Optional.ofNullable(NAMES.getProperty("genre." + bibtexType))
        .ifPresent(genre -> csl.putIfAbsent("genre", genre));
    if (fields.containsKey("subtitle")) {
      csl.merge(
          "title",
          TexText.of(fields.get("subtitle")),
          (title, subtitle) -> title + ": " + subtitle);
    }
    if (fields.containsKey("year")) {
      csl.putIfAbsent(
          "issued",
          dateOf(TexText.of(fields.get("year")), TexText.of(fields.getOrDefault("month", ""))));
    }
    return csl;
  }

  private static void addSpecial(String name, String value, Map<String, Object> csl) {
    String address = value.replaceAll("^\\\\url(?=\\{)|[{}]|\\\\(?=\\p{Punct})", "");
    switch (name) {
      case "author", "editor", "translator" -> csl.put(name, BibtexNames.toCsl(value));
      case "pages" -> csl.put("page", TexText.of(value).replaceAll(" ?[-–—]+ ?", "-"));
      case "url" -> csl.put("URL", address);
      case "doi" ->
          csl.put("DOI", address.replaceFirst("^(https?://(dx\\.)?doi\\.org/|doi: ?)", ""));
      case "date" -> csl.put("issued", dateOf(TexText.of(value), ""));
      case "urldate" -> csl.put("accessed", dateOf(TexText.of(value), ""));
      default -> {
        // No style prints keywords, files and the like.
      }
    }
  }

  /** Of a range, only the start is kept. */
  private static Map<String, Object> dateOf(String date, String month) {
    Matcher digits = DATE.matcher(date);
    if (!digits.matches()) {
      return Map.of("literal", date);
    }
    List<String> parts =
        new ArrayList<>(Stream.of(1, 2, 3).map(digits::group).filter(Objects::nonNull).toList());
    for (int i = 0; i < MONTHS.size() && parts.size() == 1; i++) {
      if (month.toLowerCase(Locale.ROOT).startsWith(MONTHS.get(i))
          || month.matches("0?" + (i + 1))) {
        parts.add(Integer.toString(i + 1));
      }
    }
    return Map.of("date-parts", List.of(parts));
  }
}
