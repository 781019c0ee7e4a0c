package dev.markup.book.theme;

import dev.markup.book.style.Alignment;
import dev.markup.book.style.Length;
import dev.markup.book.style.TextStyle;
import dev.markup.options.TagStyle;
import dev.markup.schema.Effect;
import dev.markup.text.Colors;
import dev.markup.tree.Range;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The look of a book in one format. Each layer overrides those after it, and the last is {@code
 * defaults.properties}. Within a layer, a key that starts with the format's name comes first.
 */
public final class Theme {
  private final String prefix;
  private final List<ThemeLayer> layers;
  private final boolean isDesigned;
  private final Map<String, String> values = new HashMap<>();
  private final Map<String, Double> numbers = new HashMap<>();
  private final Map<String, String> colors = new HashMap<>();
  private final Map<String, TextStyle> styles = new HashMap<>();

  /** {@code format} is the prefix of that format's keys, such as {@code pdf}. */
  Theme(String format, List<ThemeLayer> layers) {
    this.prefix = format + ".";
    this.layers = layers;
    boolean hasValues = false;
    for (ThemeLayer layer : layers) {
      hasValues |= !layer.values().isEmpty();
    }
    this.isDesigned = hasValues;
  }

  /**
   * Returns the key of a heading's size. A part has level 0, and all levels from the fourth share
   * one.
   */
  public static String headingSizeKey(int level) {
    return level == 0 ? "part.size" : "h" + Math.min(level, 4) + ".size";
  }

  /** Returns whether anything but the defaults is set. */
  public boolean isDesigned() {
    return isDesigned;
  }

  /** Returns the first of two keys, unless an earlier layer sets the second. */
  public String nearest(String first, String second) {
    return layers.stream()
        .flatMap(
            layer ->
                Stream.of(prefix, "")
                    .flatMap(
                        start ->
                            Stream.of(first, second)
                                .filter(key -> layer.values().containsKey(start + key))))
        .findFirst()
        .orElse(first);
  }

  public double number(String key) {
    return numbers.computeIfAbsent(key, any -> Double.valueOf(value(key)));
  }

  /** Returns a colour as {@code #rrggbb}, or an empty string for none. */
  public String color(String key) {
    return colors.computeIfAbsent(key, any -> Colors.parse(value(key)).orElse(""));
  }

  public boolean isOn(String key) {
    return is(key, "true");
  }

  public boolean is(String key, String choice) {
    return value(key).equals(choice);
  }

  /** Returns whether a chapter goes on where the one before it ends. */
  public boolean chaptersRunOn() {
    return is("chapter.start", "same-page");
  }

  public Alignment alignment(String key) {
    return Alignment.valueOf(value(key).toUpperCase(Locale.ROOT));
  }

  /** Returns a length in points, unless it is {@code auto}. */
  public Optional<Double> length(String key) {
    return Length.parse(value(key)).map(Length::amount);
  }

  /**
   * Returns the style of a key that ends in {@code style}, with the colour of the key beside it.
   */
  public TextStyle style(String key) {
    return styles.computeIfAbsent(
        key,
        any -> {
          Set<Effect> effects = EnumSet.noneOf(Effect.class);
          String font = "";
          for (String word : value(key).split(" +", -1)) {
            switch (word) {
              case "serif" -> font = "serif";
              case "sans" -> font = "sans-serif";
              case "mono" -> effects.add(Effect.MONOSPACE);
              case "bold" -> effects.add(Effect.BOLD);
              case "italic" -> effects.add(Effect.ITALIC);
              case "small-caps" -> effects.add(Effect.SMALL_CAPS);
              default -> {}
            }
          }
          return new TextStyle(effects, color(key.replaceFirst("style$", "color")), null, font);
        });
  }

  /** Returns the typeface of a generic family. Its name and its files come from one layer. */
  public TypefaceSpec typeface(TextStyle.Family family) {
    String table =
        "typeface."
            + switch (family) {
              case SERIF -> "serif";
              case SANS_SERIF -> "sans";
              case MONOSPACE -> "mono";
            }
            + ".";
    for (ThemeLayer layer : layers) {
      for (String start : List.of(prefix + table, table)) {
        if (layer.values().keySet().stream().anyMatch(key -> key.startsWith(start))) {
          return TypefaceSpec.of(layer, start, value(table + "family"));
        }
      }
    }
    return new TypefaceSpec(value(table + "family"), List.of(), Range.NONE);
  }

  /** Returns the styles of tags. A layer overrides only the keys that it gives. */
  public Map<String, TagStyle> tags() {
    Map<String, TagStyle> tags = new LinkedHashMap<>();
    layers.forEach(
        layer -> layer.tags().forEach((tag, style) -> tags.merge(tag, style, TagStyles::over)));
    return tags;
  }

  /**
   * Returns a template with the value of each <code>${key}</code> in its place, in a format's
   * notation.
   */
  public static String fill(String template, UnaryOperator<String> valueOf) {
    StringBuilder filled = new StringBuilder(template.length());
    int done = 0;
    for (int at = template.indexOf("${"); at >= 0; at = template.indexOf("${", done)) {
      int end = template.indexOf('}', at);
      filled.append(template, done, at).append(valueOf.apply(template.substring(at + 2, end)));
      done = end + 1;
    }
    return filled.append(template, done, template.length()).toString();
  }

  public String value(String key) {
    return values.computeIfAbsent(key, this::lookUp);
  }

  private String lookUp(String key) {
    for (ThemeLayer layer : layers) {
      String value = layer.values().getOrDefault(prefix + key, layer.values().get(key));
      if (value != null) {
        return value;
      }
    }
    return Objects.requireNonNull(
        ThemeKeys.DEFAULTS.getProperty(prefix + key, ThemeKeys.DEFAULTS.getProperty(key)), key);
  }
}
