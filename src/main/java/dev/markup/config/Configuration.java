package dev.markup.config;

import dev.markup.io.FileProvider;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings in a {@code markup.toml}.
 *
 * @param reading the default read options with its settings, apart from its grammar
 * @param grammar the edited parser grammar, or null if not set
 */
public record Configuration(ReadOptions reading, @Nullable Path grammar, BookOptions book) {

  private static final String FILE_NAME = "markup.toml";

  /**
   * Returns the nearest configuration file in a folder or above it, as a path resolved against that
   * folder.
   */
  public static Optional<Path> find(Path folder, FileProvider files) {
    Path absolute = folder.toAbsolutePath().normalize();
    for (Path above = absolute; above != null; above = above.getParent()) {
      if (files.exists(above.resolve(FILE_NAME))) {
        return Optional.of(
            folder.resolve(absolute.relativize(above)).resolve(FILE_NAME).normalize());
      }
    }
    return Optional.empty();
  }

  /**
   * Returns whether a file has a key that changes the language, without checking the rest of it.
   */
  public static boolean setsLanguage(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
      return Pattern.compile("(?m)^\\W*(edition|grammar|markdown)\\W*=").matcher(text).find();
    } catch (IOException unreadable) {
      return false;
    }
  }
}
