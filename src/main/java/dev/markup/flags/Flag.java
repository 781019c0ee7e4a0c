package dev.markup.flags;

import java.util.ArrayList;
import java.util.List;

/**
 * A command-line option.
 *
 * @param shortName its short name, as in {@code -o}, or empty
 * @param name its long name, as in {@code --output}
 * @param label the name of its value in the help, or empty if it takes none
 * @param choices the values for shell completion
 */
public record Flag(
    String shortName, String name, String label, String description, List<String> choices) {
  public Flag(String shortName, String name, String label, String description) {
    this(shortName, name, label, description, List.of());
  }

  /** Returns a flag that takes no value. */
  public static Flag toggle(String name, String description) {
    return new Flag("", name, "", description);
  }

  public static Flag withValue(String name, String label, String description) {
    return new Flag("", name, label, description);
  }

  @SafeVarargs
  public static List<Flag> concat(List<Flag>... groups) {
    List<Flag> all = new ArrayList<>();
    for (List<Flag> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }

  public Flag withChoices(List<String> values) {
    return new Flag(shortName, name, label, description, values);
  }

  /** Returns its short name, if it has one, and its long one. */
  public List<String> names() {
    return shortName.isEmpty() ? List.of(name) : List.of(shortName, name);
  }

  public boolean takesValue() {
    return !label.isEmpty();
  }
}
