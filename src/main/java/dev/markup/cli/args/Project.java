package dev.markup.cli.args;

import dev.markup.cli.job.ExitStatus;
import dev.markup.config.Configuration;
import dev.markup.options.BookOptions;
import dev.markup.options.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The configuration that applies to a run, and the folder that its documents may draw on. */
public record Project(Configuration configuration, @Nullable Path file, ReadOptions reading) {
  /** The configuration has faults, which have been shown. */
  public static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ExitStatus status;

    Refusal(ExitStatus status) {
      this.status = status;
    }

    public ExitStatus status() {
      return status;
    }
  }

  public BookOptions book() {
    return configuration.book().withReadOptions(reading);
  }

  /** Returns the files that a book reads besides its documents and what they name. */
  public List<Path> filesRead(BookOptions book) {
    List<Path> files = new ArrayList<>(book.styleSheets());
    files.addAll(book.fonts());
    book.cover().ifPresent(files::add);
    if (file != null) {
      files.add(file);
    }
    return files;
  }

  /** Returns the chapters that the configuration lists. */
  public List<String> chapters() {
    return configuration.chapters().stream()
        .map(Path::toString)
        .map(name -> name.equals("-") ? "./-" : name)
        .toList();
  }
}
