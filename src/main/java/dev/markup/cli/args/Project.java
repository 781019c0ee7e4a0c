package dev.markup.cli.args;

import dev.markup.cli.job.ExitStatus;
import dev.markup.config.Configuration;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

  public BookOptions book() {
    return configuration.book().withReadOptions(readOptions);
  }

  /** Returns the files that a book reads, apart from its documents and the files they refer to. */
  public List<Path> filesRead(BookOptions book) {
    List<Path> files = new ArrayList<>(book.styleSheets());
    files.addAll(book.fonts());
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

  /** Returns the configured chapters as FILE arguments. */
  public List<String> chapters() {
    return configuration.book().structure().files().stream()
        .map(Path::toString)
        .map(name -> name.equals("-") ? "./-" : name)
        .toList();
  }
}
