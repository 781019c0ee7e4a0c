package dev.markup.flags;

import dev.markup.book.theme.Themes;
import dev.markup.options.BookOptions;
import dev.markup.options.Paper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The flags for publishing. Each overrides the configuration. */
public final class BookFlags {
  private static final Flag TOC = Flag.toggle("--toc", "Start a book with a table of contents.");

  private static final Flag CSS =
      Flag.withValue("--css", "FILE", "Add a style sheet to HTML or EPUB.");

  private static final List<String> PAPERS = List.of("a4", "a5", "b5", "letter", "legal");

  private static final Flag PAPER =
      Flag.withValue(
              "--paper", "SIZE", String.join(", ", PAPERS) + ", or a size like 6x9in. Default: a4.")
          .withChoices(PAPERS);

  private static final Flag THEME =
      Flag.withValue(
              "--theme",
              "NAME",
              String.join(", ", Themes.NAMES) + ", or a .toml file. Default: by edition.")
          .withChoices(Themes.NAMES);
  private static final Flag FRAGMENT =
      Flag.toggle("--fragment", "Write only the body of HTML or LaTeX.");

  private static final Flag RAW =
      Flag.toggle("--raw", "Trust the document: pass raw content and any URL through.");

  private static final Flag ID_PREFIX =
      Flag.withValue("--id-prefix", "TEXT", "Put this before every id, and every link to one.");

  public static final List<Flag> ALL = List.of(TOC, THEME, CSS, PAPER, FRAGMENT, ID_PREFIX, RAW);

  /** Those that apply to a whole book in a browser. */
  public static final List<Flag> FOR_SCREENS = List.of(TOC, THEME, CSS, RAW);

  private BookFlags() {}

  /**
   * Returns options with the given flags applied.
   *
   * @param folder the base for relative paths
   * @throws IllegalArgumentException if a flag's value is invalid
   */
  public static BookOptions apply(Arguments arguments, BookOptions base, Path folder) {
    if (arguments.has(RAW) && base.readOptions().isUntrusted()) {
      throw new IllegalArgumentException(
          "--raw trusts the document, so it cannot go with --untrusted");
    }
    List<Path> sheets = new ArrayList<>(base.styleSheets());
    for (String name : arguments.values(CSS)) {
      Path sheet = folder.resolve(name);
      if (name.isEmpty() || !Files.isReadable(sheet)) {
        throw new IllegalArgumentException("cannot read the style sheet '" + name + "'");
      }
      sheets.add(sheet);
    }
    BookOptions options =
        base.withTableOfContents(arguments.has(TOC) || base.tableOfContents())
            .withFragment(arguments.has(FRAGMENT))
            .withRaw(arguments.has(RAW))
            .withStyleSheets(sheets);
    String prefix = arguments.value(ID_PREFIX);
    options = prefix == null ? options : options.withIdPrefix(prefix);
    String theme = arguments.value(THEME);
    if (theme != null) {
      options =
          options.withDesign(
              Themes.choose(options.design(), theme, name -> Optional.of(folder.resolve(name))));
    }
    String size = arguments.value(PAPER);
    return size == null ? options : options.withPaper(Paper.of(size));
  }
}
