package dev.markup.flags;

import java.util.ArrayList;
import java.util.List;

/**
 * An option of a command.
 *
 * @param letter its short name, as in {@code -o}, or empty
 * @param name its long name, as in {@code --output}
 * @param label what the help calls its value, or empty if it takes none
 * @param choices the values that a shell offers for it
 */
public record Flag(
    String letter, String name, String label, String description, List<String> choices) {
  /** Makes a flag with no choices. */
  public Flag(String letter, String name, String label, String description) {
    this(letter, name, label, description, List.of());
  }

  /** Returns a flag that takes no value. */
  public static Flag toggle(String name, String description) {
    return new Flag("", name, "", description);
  }

  /** Returns a flag that takes a value. */
  public static Flag valued(String name, String label, String description) {
    return new Flag("", name, label, description);
  }

  /** Returns the flags of several groups, in order. */
  @SafeVarargs
  public static List<Flag> concat(List<Flag>... groups) {
    List<Flag> all = new ArrayList<>();
    for (List<Flag> group : groups) {
      all.addAll(group);
    }
    return List.copyOf(all);
  }

  /** Returns this flag with values to offer. */
  public Flag offering(List<String> values) {
    return new Flag(letter, name, label, description, values);
  }

  /** Returns its short name, if it has one, and its long one. */
  public List<String> names() {
    return letter.isEmpty() ? List.of(name) : List.of(letter, name);
  }

  /** Returns whether a value follows it. */
  public boolean takesValue() {
    return !label.isEmpty();
  }
}
