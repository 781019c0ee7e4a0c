package dev.markup.formats;

import dev.markup.io.Library;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The formats that can be read, or those that can be written. Those of other jars are looked for
 * only when no built-in one will do, since that opens every jar.
 */
public final class FormatTable<F extends Format> {
  private final String direction;
  private final List<F> builtIn;
  private final Supplier<List<F>> loader;
  private volatile @Nullable List<F> all;

  FormatTable(String direction, List<F> builtIn, Supplier<List<F>> loader) {
    this.direction = direction;
    this.builtIn = builtIn;
    this.loader = loader;
  }

  /** Returns the format that is used when nothing names one. */
  public F defaultFormat() {
    return builtIn.get(0);
  }

  public List<String> builtInNames() {
    return namesOf(builtIn);
  }

  /** Returns the names of the formats that other jars add. */
  public List<String> providedNames() {
    return namesOf(all().subList(builtIn.size(), all().size()));
  }

  public List<String> names() {
    return namesOf(all());
  }

  /** Returns the extensions of all the formats. */
  public List<String> extensions() {
    return all().stream().flatMap(format -> format.extensions().stream()).distinct().toList();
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
    F format = withName(name, builtIn);
    format = format == null ? withName(name, all()) : format;
    if (format == null) {
      throw new IllegalArgumentException(
          "there is no " + direction + " format '" + name + "'; use " + String.join(", ", names()));
    }
    return format;
  }

  /** Returns the format that an extension, without its dot and in any case, stands for. */
  public Optional<F> withExtension(String extension) {
    Optional<F> format = withExtension(extension, builtIn);
    return format.isPresent() || extension.isEmpty() ? format : withExtension(extension, all());
  }

  private Optional<F> withExtension(String extension, List<F> rows) {
    for (F format : rows) {
      if (format.extensions().contains(extension.toLowerCase(Locale.ROOT))) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  private @Nullable F withName(String name, List<F> rows) {
    for (F format : rows) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    return null;
  }

  private List<String> namesOf(List<F> rows) {
    List<String> names = new ArrayList<>();
    for (F format : rows) {
      names.add(format.name());
    }
    return List.copyOf(names);
  }

  private List<F> all() {
    List<F> rows = all;
    if (rows == null) {
      rows = new ArrayList<>(builtIn);
      for (F format : provided()) {
        if (withName(format.name(), rows) != null || format.extensions().isEmpty()) {
          throw new BadProviderException(
              "the "
                  + direction
                  + " format '"
                  + format.name()
                  + "' of another jar needs an extension, and a name of its own");
        }
        rows.add(format);
      }
      all = rows;
    }
    return rows;
  }

  private List<F> provided() {
    try {
      return loader.get();
    } catch (ServiceConfigurationError e) {
      throw new BadProviderException(
          "cannot load the " + direction + " format of another jar: " + e.getMessage());
    }
  }

  /** Another jar's format cannot be used. */
  public static final class BadProviderException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    BadProviderException(String message) {
      super(message);
    }
  }
}
