package dev.markup.cli;

import dev.markup.options.BookOptions;
import dev.markup.options.Paper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to publish. Each stands over the configuration. */
final class BookFlags {
  private static final String EPOCH = "SOURCE_DATE_EPOCH";

  @Option(names = "--toc", description = "Start a book with a table of contents.")
  private boolean contents;

  @Option(names = "--css", paramLabel = "FILE", description = "Add a style sheet to HTML or EPUB.")
  private List<String> styleSheets = new ArrayList<>();

  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      description = "a4, a5, b5, letter, legal, or as in 6x9in. Default: a4.")
  private @Nullable String paper;

  @Option(names = "--fragment", description = "Write only the body of HTML or LaTeX.")
  private boolean fragment;

  @Option(
      names = "--raw",
      description = "Trust the document: pass raw content and any URL through.")
  private boolean raw;

  BookOptions appliedTo(BookOptions base) throws UsageException {
    List<Path> sheets = new ArrayList<>(base.styleSheets());
    for (Path sheet : FileNames.paths(styleSheets)) {
      if (!Files.isReadable(sheet)) {
        throw new UsageException("cannot read the style sheet " + sheet);
      }
      sheets.add(sheet);
    }
    BookOptions options =
        base.withContents(contents || base.contents())
            .withFragment(fragment)
            .withRaw(raw)
            .withStyleSheets(sheets);
    String size = paper;
    if (size != null) {
      options = options.withPaper(UsageException.ifRefused(() -> Paper.of(size)));
    }
    String seconds = Objects.requireNonNullElse(System.getenv(EPOCH), "");
    if (!seconds.matches("\\d{0,11}")) {
      throw new UsageException(EPOCH + " must be a number of seconds, not '" + seconds + "'");
    }
    return seconds.isEmpty()
        ? options
        : options.withTimestamp(Instant.ofEpochSecond(Long.parseLong(seconds)));
  }
}
