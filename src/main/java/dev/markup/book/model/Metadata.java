package dev.markup.book.model;

import dev.markup.text.Languages;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A book's title, author, language and so on.
 *
 * @param values the texts of each field that is given. Only an author has more than one
 * @param title the given title or else the first heading's text, which may be empty
 */
public record Metadata(Map<Field, List<Inline.Text>> values, String title) {
  /** The fields, of which those up to the copyright show on a title page, in this order. */
  public enum Field {
    TITLE,
    SUBTITLE,
    AUTHOR,
    DATE,
    PUBLISHER,
    COPYRIGHT,
    LANGUAGE,
    IDENTIFIER,
    DEDICATION;

    /** Returns the name that documents and the configuration use. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Field> named(String key) {
      return Stream.of(values()).filter(field -> field.key().equals(key)).findFirst();
    }

    public static List<String> keys() {
      return Stream.of(values()).map(Field::key).toList();
    }
  }

  /** A line of a title page. */
  public record TitleLine(Field field, Inline.Text text) {
    /** Returns whether it would take several lines in the largest font. */
    public boolean isLong() {
      return text.text().length() > 60;
    }
  }

  private static final String LANGUAGE_TAG = "[a-zA-Z]{2,3}(-[a-zA-Z0-9]{2,8}){0,4}";

  /** Returns whether text has the form of a language tag, such as {@code en} or {@code pt-BR}. */
  public static boolean isLanguage(String text) {
    return text.matches(LANGUAGE_TAG);
  }

  public List<String> all(Field field) {
    return values.getOrDefault(field, List.of()).stream().map(Inline.Text::text).toList();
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
    return Languages.base(language());
  }

  /**
   * Returns whether the book's script, or else its language's usual one, runs from right to left.
   */
  public boolean isRightToLeft() {
    return Languages.isRightToLeft(language());
  }

  /** Returns this metadata with a title, unless it has one. */
  public Metadata withDefaultTitle(String other) {
    return title.isEmpty() ? new Metadata(values, other) : this;
  }

  /** Returns the title, or a default for formats that must have one. */
  public String titleOrDefault() {
    return title.isEmpty() ? "Untitled" : title;
  }

  /** Returns what is given for a title page, in order. */
  public List<TitleLine> titleLines() {
    return linesOf(EnumSet.range(Field.TITLE, Field.COPYRIGHT));
  }

  List<TitleLine> linesOf(Collection<Field> fields) {
    return fields.stream()
        .flatMap(
            field ->
                values.getOrDefault(field, List.of()).stream()
                    .map(text -> new TitleLine(field, text)))
        .toList();
  }

  /** Returns this metadata with the texts that are printed converted. */
  public Metadata withProse(UnaryOperator<Inline.Text> convert) {
    Map<Field, List<Inline.Text>> converted = new HashMap<>(values);
    converted.replaceAll(
        (field, texts) ->
            field == Field.LANGUAGE || field == Field.IDENTIFIER
                ? texts
                : texts.stream().map(convert).toList());
    return new Metadata(converted, convert.apply(Inline.Text.of(title)).text());
  }
}
