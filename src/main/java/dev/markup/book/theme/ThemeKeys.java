package dev.markup.book.theme;

import dev.markup.book.style.Length;
import dev.markup.book.style.TextStyle;
import dev.markup.io.Resources;
import dev.markup.text.Colors;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The keys of a theme, and the values that each takes. The end of a key's name gives its type. */
public final class ThemeKeys {
  static final Properties DEFAULTS = Resources.properties(ThemeKeys.class, "defaults.properties");
  static final String NONE = "none";
  static final List<String> FACES = List.of("regular", "bold", "italic", "bold-italic");

  private static final List<String> FORMATS = List.of("html", "pdf", "latex", "rtf");
  private static final List<String> STYLES =
      List.of("plain", "serif", "sans", "mono", "bold", "italic", "small-caps");

  private ThemeKeys() {}

  /** What a key's value must be, and the function that returns it in its normal form if it is. */
  record Type(String description, Function<String, Optional<String>> parser) {}

  /** Returns the names of the tables that hold the keys. */
  public static List<String> tables() {
    return Stream.concat(
            all().stream().map(key -> key.substring(0, key.indexOf('.'))), FORMATS.stream())
        .distinct()
        .toList();
  }

  /** Returns the keys, without those of single formats. */
  static List<String> all() {
    return DEFAULTS.stringPropertyNames().stream()
        .map(ThemeKeys::plain)
        .distinct()
        .sorted()
        .toList();
  }

  /** Returns a key without the format that it may start with. */
  static String plain(String key) {
    int dot = key.indexOf('.');
    return dot > 0 && FORMATS.contains(key.substring(0, dot)) ? key.substring(dot + 1) : key;
  }

  static boolean exists(String key) {
    return DEFAULTS.containsKey(plain(key))
        || FORMATS.stream().anyMatch(format -> DEFAULTS.containsKey(format + "." + plain(key)));
  }

  static boolean isFile(String key) {
    return plain(key).startsWith("typeface.") && !key.endsWith(".family");
  }

  static Type typeOf(String prefixed) {
    String key = plain(prefixed);
    String initial = DEFAULTS.getProperty(key, "0");
    if (isFile(key)) {
      return new Type("a path", Optional::of);
    } else if (key.matches(".*[.-](color|background|rule)")) {
      return initial.equals(NONE)
          ? new Type(
              "a colour such as \"#1a4f8b\", or \"none\"",
              text -> text.equals(NONE) ? Optional.of(text) : Colors.parse(text))
          : new Type("a colour such as \"navy\" or \"#1a4f8b\"", Colors::parse);
    } else if (key.endsWith("style")) {
      return where(
          "some of the words " + String.join(", ", STYLES),
          text -> STYLES.containsAll(List.of(text.split(" +", -1))));
    } else if (key.endsWith(".family")) {
      return where("the name of a typeface", text -> text.matches(TextStyle.FONT_NAME));
    } else if (initial.equals("auto")) {
      return where(
          "a length such as \"20mm\", or \"auto\"",
          text ->
              text.equals("auto")
                  || Length.parse(text).filter(length -> !length.isRelative()).isPresent());
    }
    return Character.isDigit(initial.charAt(0)) ? numberOf(key) : oneOf(choicesOf(key));
  }

  private static List<String> choicesOf(String key) {
    return switch (key) {
      case "text.align" -> List.of("justify", "left");
      case "chapter.start" -> List.of("right-page", "new-page", "same-page");
      case "head.left-page", "head.right-page" ->
          List.of("title", "author", "chapter", "section", NONE);
      case "head.page-number" -> List.of("outside", "foot");
      default ->
          key.endsWith("align") ? List.of("left", "center", "right") : List.of("true", "false");
    };
  }

  /** The bounds keep room for text on the smallest page. */
  private static Type numberOf(String key) {
    return switch (key) {
      case "text.size", "text.narrow-size" -> between(6, 20);
      case "text.line-length" -> between(15, 100);
      case "page.narrow-width" -> between(0, 2000);
      case "page.max-text-width" -> between(0.5, 1);
      case "page.vertical-margin" -> between(0, 0.25);
      case "page.inner-share" -> between(0, 1);
      case "contents.depth" -> between(1, 4);
      case "text.indent" -> between(0.5, 4);
      default ->
          key.endsWith("line-height")
              ? between(0.9, 2.5)
              : key.endsWith("size")
                  ? between(0.4, 6)
                  : between(0, key.matches(".*(padding|indent|gap)") ? 3 : 10);
    };
  }

  private static Type between(double least, double most) {
    return where(
        "a number from " + Length.decimal(least) + " to " + Length.decimal(most),
        text ->
            text.matches("\\d{1,4}(\\.\\d{1,9})?")
                && Double.parseDouble(text) >= least
                && Double.parseDouble(text) <= most);
  }

  private static Type oneOf(List<String> choices) {
    return where("one of " + String.join(", ", choices), choices::contains);
  }

  private static Type where(String description, Predicate<String> isGood) {
    return new Type(description, text -> Optional.of(text).filter(isGood));
  }
}
