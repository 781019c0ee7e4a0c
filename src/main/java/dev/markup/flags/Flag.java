package dev.markup.flags;

import java.util.ArrayList;
import java.util.List;

/**
 * An option of a command.
 *
 * @param letter its short name, as in {@code -o}, or empty
 * @param name its long name, as in {@code --output}
 * @param label what the help calls its value, or empty if it takes none
 */
public record Flag(String letter, String name, String label, String description) {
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

  /** Returns whether a value follows it. */
  public boolean takesValue() {
    return !label.isEmpty();
  }
}
