package dev.markup.cli;

import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.options.BookOptions;
import dev.markup.options.Paper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The flags that say how to publish. Each stands over the configuration. */
final class BookFlags {
  private static final String EPOCH = "SOURCE_DATE_EPOCH";

  private static final Flag TOC = Flag.toggle("--toc", "Start a book with a table of contents.");

  private static final Flag CSS =
      Flag.valued("--css", "FILE", "Add a style sheet to HTML or EPUB.");

  private static final List<String> PAPERS = List.of("a4", "a5", "b5", "letter", "legal");

  private static final Flag PAPER =
      Flag.valued("--paper", "SIZE", String.join(", ", PAPERS) + ", or as in 6x9in. Default: a4.")
          .offering(PAPERS);

  private static final Flag FRAGMENT =
      Flag.toggle("--fragment", "Write only the body of HTML or LaTeX.");

  private static final Flag RAW =
      Flag.toggle("--raw", "Trust the document: pass raw content and any URL through.");

  static final List<Flag> ALL = List.of(TOC, CSS, PAPER, FRAGMENT, RAW);

  private BookFlags() {}

  static BookOptions apply(Arguments arguments, BookOptions base) throws UsageException {
    List<Path> sheets = new ArrayList<>(base.styleSheets());
    for (Path sheet : FileNames.paths(arguments.values(CSS))) {
      if (!Files.isReadable(sheet)) {
        throw new UsageException("cannot read the style sheet " + sheet);
      }
      sheets.add(sheet);
    }
    BookOptions options =
        base.withTableOfContents(arguments.has(TOC) || base.tableOfContents())
            .withFragment(arguments.has(FRAGMENT))
            .withRaw(arguments.has(RAW))
            .withStyleSheets(sheets);
    String size = arguments.value(PAPER);
    if (size != null) {
      options = options.withPaper(UsageException.ifRefused(() -> Paper.of(size)));
    }
    String seconds = Objects.requireNonNullElse(System.getenv(EPOCH), "");
    if (!seconds.isEmpty() && !seconds.matches("\\d{0,11}")) {
      throw new UsageException(EPOCH + " must be a number of seconds, not '" + seconds + "'");
    }
    return seconds.isEmpty()
        ? options
        : options.withTimestamp(Instant.ofEpochSecond(Long.parseLong(seconds)));
  }
}
