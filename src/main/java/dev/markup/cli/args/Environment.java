package dev.markup.cli.args;

import dev.markup.cli.files.UsageException;
import dev.markup.options.BookOptions;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The settings that the command takes from environment variables. */
public final class Environment {
  private static final String SOURCE_DATE_EPOCH = "SOURCE_DATE_EPOCH";

  private Environment() {}

  static BookOptions withTimestamp(BookOptions book) throws UsageException {
    String seconds = Objects.requireNonNullElse(System.getenv(SOURCE_DATE_EPOCH), "");
    if (!seconds.matches("\\d{0,11}")) {
      throw new UsageException(
          SOURCE_DATE_EPOCH + " must be a number of seconds, not '" + seconds + "'");
    }
    return seconds.isEmpty()
        ? book
        : book.withTimestamp(Instant.ofEpochSecond(Long.parseLong(seconds)));
  }

  /** The XDG specification has a relative path ignored. */
  public static Optional<Path> cacheFolder() {
    return Stream.of(
            variable("XDG_CACHE_HOME"),
            variable("LOCALAPPDATA"),
            variable("HOME").resolve(".cache"))
        .filter(Path::isAbsolute)
        .findFirst()
        .map(folder -> folder.resolve("markup").resolve("results"));
  }

  private static Path variable(String name) {
    try {
      return Path.of(Objects.requireNonNullElse(System.getenv(name), ""));
    } catch (InvalidPathException e) {
      return Path.of("");
    }
  }
}
