package dev.markup.layout;

import dev.markup.io.Resources;
import dev.markup.text.Colors;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;

/** The sizes, spaces and colours of a book in one format, from {@code theme.properties}. */
public final class Theme {
  private static final Properties BUILT_IN = Resources.properties(Theme.class, "theme.properties");

  private final String prefix;
  private final Map<String, Double> numbers = new HashMap<>();

  /** {@code format} is the prefix of that format's keys, such as {@code pdf}. */
  public Theme(String format) {
    this.prefix = format + ".";
  }

  /** Returns the key of a heading's size. All levels from the fourth share one. */
  public static String headingSizeKey(int level) {
    return "h" + Math.min(level, 4) + ".size";
  }

  public double number(String key) {
    return numbers.computeIfAbsent(key, any -> Double.valueOf(value(key)));
  }

  /** Returns a colour as {@code #rrggbb}. */
  public String color(String key) {
    return Colors.parse(value(key)).orElseThrow();
  }

  /** Returns a template with the value of each <code>${key}</code> in its place. */
  public String fill(String template) {
    StringBuilder filled = new StringBuilder(template.length());
    int done = 0;
    for (int at = template.indexOf("${"); at >= 0; at = template.indexOf("${", done)) {
      int end = template.indexOf('}', at);
      filled.append(template, done, at).append(value(template.substring(at + 2, end)));
      done = end + 1;
    }
    return filled.append(template, done, template.length()).toString();
  }

  private String value(String key) {
    return Objects.requireNonNull(
        BUILT_IN.getProperty(prefix.concat(key), BUILT_IN.getProperty(key)), key);
  }
}
