package dev.markup.cli.args;

import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.ExitStatus;
import dev.markup.config.Configuration;
import dev.markup.flags.Arguments;
import dev.markup.flags.BookFlags;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.io.FileTree;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The configuration of a run, and its read options, which include the root folder.
 *
 * @param grammar the edited grammar that a flag or the configuration names
 */
public record Project(
    Configuration configuration,
    @Nullable Path file,
    @Nullable Path grammar,
    ReadOptions readOptions) {
  private static final String SOURCE_DATE_EPOCH = "SOURCE_DATE_EPOCH";

  /** The configuration or the grammar has errors, which have already been reported. */
  public static final class BadConfigurationException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitStatus status;

    BadConfigurationException(ExitStatus status) {
      this.status = status;
    }

    public ExitStatus status() {
      return status;
    }
  }

  /**
   * Returns {@link #book()} with the flags for publishing, and the time that the environment sets.
   */
  public BookOptions book(Arguments arguments) throws UsageException {
    BookOptions book =
        UsageException.wrapping(() -> BookFlags.apply(arguments, book(), Path.of("")));
    String seconds = Objects.requireNonNullElse(System.getenv(SOURCE_DATE_EPOCH), "");
    if (!seconds.matches("\\d{0,11}")) {
      throw new UsageException(
          SOURCE_DATE_EPOCH + " must be a number of seconds, not '" + seconds + "'");
    }
    return seconds.isEmpty()
        ? book
        : book.withTimestamp(Instant.ofEpochSecond(Long.parseLong(seconds)));
  }

  public BookOptions book() {
    BookOptions book = configuration.book().withReadOptions(readOptions);
    return cacheFolder().map(book::withCache).orElse(book);
  }

  /** Returns the files that a book reads, apart from its documents and the files they refer to. */
  public List<Path> filesRead(BookOptions book) {
    List<Path> files = new ArrayList<>(book.styleSheets());
    files.addAll(book.fonts());
    files.addAll(book.citations().files());
    book.citations().styleFile().ifPresent(files::add);
    book.cover().ifPresent(files::add);
    book.design().themeFile().ifPresent(files::add);
    if (file != null) {
      files.add(file);
    }
    if (grammar != null) {
      Stream.of(grammar, grammar.resolveSibling(CompiledGrammar.TOKENS_FILE))
          .filter(Files::exists)
          .forEach(files::add);
    }
    return files;
  }

  /**
   * Returns whether the FILE arguments mean the configured chapters. They do if there are none, or
   * if the only one is the configuration's folder.
   */
  public boolean isNamedBy(List<String> files) throws UsageException {
    Path folder = configuration.folder();
    return folder != null
        && !chapters().isEmpty()
        && (files.isEmpty()
            || (files.size() == 1
                && FileTree.resolved(FileNames.path(files.get(0)))
                    .equals(FileTree.resolved(folder))));
  }

  /** Returns the configured chapters as FILE arguments. */
  public List<String> chapters() {
    return configuration.book().structure().files().stream()
        .map(Path::toString)
        .map(name -> name.equals("-") ? "./-" : name)
        .toList();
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
