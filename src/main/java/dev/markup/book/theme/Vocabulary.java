package dev.markup.book.theme;

import dev.markup.io.Resources;
import dev.markup.options.TagStyle;
import dev.markup.text.Languages;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The words and the quotation marks that publishing adds to a book, in each language. */
public final class Vocabulary {
  private static final String NUMBER = "{}";

  private final Map<String, String> configured;
  private final Map<String, String> tagLabels = new HashMap<>();

  public Vocabulary(Map<String, String> configured, Map<String, TagStyle> tags) {
    this.configured = configured;
    tags.forEach((tag, style) -> style.label().ifPresent(label -> tagLabels.put(tag, label)));
  }

  /** Returns the names of the words. */
  public static List<String> names() {
    return Table.NAMES;
  }

  /** Returns the name under which a tag's label is known here. */
  public static String ofTag(String tag) {
    return "\\" + tag;
  }

  /** Returns a word by itself. A language that is not known gets the English one. */
  public String word(String name, String language) {
    return pattern(name, language).replace(NUMBER, "").strip();
  }

  /** Returns a word with a number, and a space of some kind between them. */
  public String numbered(String name, String language, String number, char space) {
    String[] sides = around(name, language);
    return (sides[0].replaceFirst(" $", String.valueOf(space))
        + number
        + sides[1].replaceFirst("^(\\.?) ", "$1" + space));
  }

  /** Returns what comes before a number, and what comes after it. */
  public String[] around(String name, String language) {
    String pattern = pattern(name, language);
    int at = pattern.indexOf(NUMBER);
    return at < 0
        ? new String[] {pattern.isEmpty() ? "" : pattern + " ", ""}
        : new String[] {pattern.substring(0, at), pattern.substring(at + NUMBER.length())};
  }

  /**
   * A tag's label is translated if it is the English word for that tag, as those of the themes are.
   */
  private String pattern(String name, String language) {
    if (!name.startsWith("\\")) {
      return configured.containsKey(name) ? configured.get(name) : Table.word(name, language);
    }
    String tag = name.substring(1);
    String label = tagLabels.getOrDefault(tag, "");
    return Table.NAMES.contains(tag) && label.equals(Table.word(tag, "en"))
        ? pattern(tag, language)
        : label;
  }

  /** The rows of {@code words.txt}, read at the first use. */
  private static final class Table {
    static final Map<String, List<String>> ROWS = new HashMap<>();

    static {
      for (String line : Resources.text(Vocabulary.class, "words.txt").split("\n", -1)) {
        List<String> cells = List.of(line.strip().split("\\|", -1));
        ROWS.put(cells.get(0), cells.subList(1, cells.size()));
      }
    }

    static final List<String> NAMES = Objects.requireNonNull(ROWS.get("language"));

    static String word(String name, String language) {
      List<String> row = ROWS.get(Languages.base(language));
      return (row == null ? Objects.requireNonNull(ROWS.get("en")) : row).get(NAMES.indexOf(name));
    }
  }
}
