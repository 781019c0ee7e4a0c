package dev.markup.cli.args;

import dev.markup.cli.job.ExitStatus;
import dev.markup.config.Configuration;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The configuration of a run, and its read options, which include the root folder. */
public record Project(Configuration configuration, @Nullable Path file, ReadOptions readOptions) {
  /** The configuration has errors, which have already been reported. */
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
    if (file != null) {
      files.add(file);
    }
    return files;
  }

  /** Returns the configured chapters as FILE arguments. */
  public List<String> chapters() {
    return configuration.chapters().stream()
        .map(Path::toString)
        .map(name -> name.equals("-") ? "./-" : name)
        .toList();
  }
}
