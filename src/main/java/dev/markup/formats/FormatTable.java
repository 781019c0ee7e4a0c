package dev.markup.formats;

import dev.markup.io.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The formats that can be read, or those that can be written. */
public final class FormatTable<F extends Format> {
  private final String direction;
  private final List<F> rows;

  FormatTable(String direction, List<F> rows) {
    this.direction = direction;
    this.rows = rows;
  }

  /** Returns the format that is used when nothing names one. */
  public F defaultFormat() {
    return rows.get(0);
  }

  /** Returns the names of the formats. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (F format : rows) {
      names.add(format.name());
    }
    return List.copyOf(names);
  }

  /** Returns the extensions of all the formats. */
  public List<String> extensions() {
    return rows.stream().flatMap(format -> format.extensions().stream()).distinct().toList();
  }

  /**
   * Returns a format that is ready for use.
   *
   * @throws IllegalArgumentException if there is none of that name
   * @throws IllegalStateException if it needs a library that is missing
   */
  public F named(String name) {
    F format = row(name);
    for (Library library : format.libraries()) {
      library.require("the format " + name);
    }
    return format;
  }

  /** Like {@link #named}, whether or not its libraries are there. */
  public F row(String name) {
    for (F format : rows) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException(
        "there is no " + direction + " format '" + name + "'; use " + String.join(", ", names()));
  }

  /** Returns the format that an extension, without its dot and in any case, stands for. */
  public Optional<F> withExtension(String extension) {
    for (F format : rows) {
      if (format.extensions().contains(extension.toLowerCase(Locale.ROOT))) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }
}
