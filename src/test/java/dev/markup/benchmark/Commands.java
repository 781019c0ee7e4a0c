package dev.markup.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Measures whole processes of the installed command. */
final class Commands {
  private static final Path INSTALLED = Report.WORK.resolve("installed");
  private static final int MEGABYTE = 1_000_000;
  private static final int SIZE_OF_3000_PAGES = 7_400_000;
  private static boolean isInstalled;

  private Commands() {}

  private interface Script {
    String on(SampleBook book) throws Exception;
  }

  /**
   * Returns the launcher of the archive, since that of the checkout also looks for changed sources.
   */
  static String markup() throws Exception {
    if (!isInstalled) {
      Processes.requireSuccess(
          Processes.script(
              "rm -rf %1$s && mkdir %1$s && tar -xzf \"$(ls -t target/markup-*.tar.gz | head -n 1)\" -C %1$s --strip-components 1"
                  .formatted(INSTALLED)));
      isInstalled = true;
    }
    return INSTALLED.resolve("bin/markup") + " ";
  }

  static void measure() throws Exception {
    String pandoc = "pandoc -f commonmark+footnotes ";
    Table.cost("The command on 10 KB, to pandoc", 2, against(pandoc, 10_000, 41));
    Table.speed("The command on 1 MB, to pandoc", 7, against(pandoc, MEGABYTE, 7));
    Table.cost("The command on 10 MB, to cmark", 3.5, against("cmark ", 10 * MEGABYTE, 11));
  }

  static void fitHeaps() throws Exception {
    fit(
        "1 GB to XML in a heap of 64 MB",
        List.of(SampleBook.PROSE),
        book ->
            "for n in $(seq 100); do cat %s; done | JAVA_OPTS=-Xmx64m %s"
                .formatted(file(book, Language.MARKUP, 10 * MEGABYTE), markup()));
    fit(
        "100 MB to HTML in 1 GB",
        List.of(SampleBook.values()),
        book -> "JAVA_OPTS=-Xmx1g " + toHtml(book, 100 * MEGABYTE));
    fit(
        "A PDF of 3,000 pages in 768 MB",
        List.of(SampleBook.PROSE),
        book ->
            "rm -rf %s; JAVA_OPTS=-Xmx768m %s--toc %s -o %s/long.pdf"
                .formatted(
                    Pdfs.LAYOUTS,
                    markup(),
                    file(book, Language.MARKUP, SIZE_OF_3000_PAGES),
                    Report.WORK));
  }

  private static List<double[]> against(String peer, int size, int rounds) throws Exception {
    List<double[]> times = new ArrayList<>();
    for (SampleBook book : SampleBook.values()) {
      times.add(
          Stopwatch.medians(
              rounds,
              Processes.command(toHtml(book, size)),
              Processes.command(peer + file(book, Language.MARKDOWN_EXTRA, size))));
    }
    return times;
  }

  private static void fit(String measure, List<SampleBook> books, Script script) throws Exception {
    List<String> cells = new ArrayList<>();
    for (SampleBook book : books) {
      Process process = Processes.script(script.on(book));
      double time = Stopwatch.time(process::waitFor);
      cells.add(process.exitValue() == 0 ? "Fits (" + Table.time(time) + ")" : "**Fails**");
    }
    Table.row(measure, cells, "Fits");
  }

  private static String toHtml(SampleBook book, int size) throws Exception {
    return markup() + "-t html --fragment " + file(book, Language.MARKUP, size);
  }

  static Path file(SampleBook book, Language language, int size) throws IOException {
    return Files.writeString(
        Report.WORK.resolve(size + "." + language.extension), book.in(language, size));
  }
}
