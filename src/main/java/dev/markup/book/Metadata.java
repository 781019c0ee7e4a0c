package dev.markup.book;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a book says of itself.
 *
 * @param values the texts of each field that is given. Only an author has more than one
 * @param title the given title or else the first header's text, which may be empty
 */
public record Metadata(Map<Field, List<Inline.Words>> values, String title) {
  /** The fields, of which all but the last two show on a title page, in this order. */
  public enum Field {
    TITLE,
    SUBTITLE,
    AUTHOR,
    DATE,
    PUBLISHER,
    COPYRIGHT,
    LANGUAGE,
    IDENTIFIER;

    /** Returns the name that documents and the configuration use. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the field of a name. */
    public static Optional<Field> named(String key) {
      return Stream.of(values()).filter(field -> field.key().equals(key)).findFirst();
    }

    /** Returns the names of all the fields. */
    public static List<String> keys() {
      return Stream.of(values()).map(Field::key).toList();
    }
  }

  /** A line of a title page. */
  public record Credit(Field field, Inline.Words words) {
    /** Returns whether it would take several lines in the largest type. */
    public boolean isLong() {
      return words.text().length() > 60;
    }

    /** Returns the space above the line on a page, in ems of the text. */
    public double spaceAbove() {
      return switch (field) {
        case AUTHOR, DATE -> 2.5;
        case PUBLISHER -> 5;
        default -> 1;
      };
    }
  }

  private static final String LANGUAGE_TAG = "[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,4}";

  /** Returns whether text has the form of a language's tag, such as {@code en} or {@code pt-BR}. */
  public static boolean isLanguage(String text) {
    return text.matches(LANGUAGE_TAG);
  }

  /** Returns the texts of a field. */
  public List<String> all(Field field) {
    return values.getOrDefault(field, List.of()).stream().map(Inline.Words::text).toList();
  }

  /** Returns the texts of a field as one, which is empty if it is not given. */
  public String text(Field field) {
    return String.join(", ", all(field));
  }

  /** Returns the tag of the book's language: by default {@code en}. */
  public String language() {
    return values.containsKey(Field.LANGUAGE) ? text(Field.LANGUAGE) : "en";
  }

  /** Returns the language without its region, such as {@code pt}. */
  public String baseLanguage() {
    return language().replaceFirst("-.*", "").toLowerCase(Locale.ROOT);
  }

  /** Returns the title, or a stand-in for formats that must have one. */
  public String titleOrStandIn() {
    return title.isEmpty() ? "Untitled" : title;
  }

  /** Returns what is given for a title page, in order. */
  public List<Credit> credits() {
    return EnumSet.range(Field.TITLE, Field.COPYRIGHT).stream()
        .flatMap(
            field ->
                values.getOrDefault(field, List.of()).stream()
                    .map(words -> new Credit(field, words)))
        .toList();
  }
}
