package dev.markup.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/** Measures whole processes, through the launcher. */
final class Commands {
  private static final String HTML = "./markup -t html --fragment ";
  private static final int MEGABYTE = 1_000_000;
  private static final int FILES = 1000;
  private static final int SMALL = 10_000;

  private final SampleBook book;

  /** The program that does nothing. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {}
  }

  Commands(SampleBook book) {
    this.book = book;
  }

  void compare() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    double[] small =
        Stopwatch.medians(
            41,
            command(HTML + file(Language.MARKUP, SMALL)),
            () -> require(List.of(java, "-cp", "target/test-classes", Empty.class.getName())));
    Table.cost("Command on 10 KB, to an empty Java program", book, small[0], small[1], 3);
    double[] middle = against("pandoc -f commonmark ", MEGABYTE, 7);
    Table.speed("Command on 1 MB, to pandoc", book, middle[0], middle[1], 5);
    double[] large = against("cmark ", 10 * MEGABYTE, 11);
    Table.cost("Command on 10 MB, to cmark", book, large[0], large[1], 4);
    compareCores();
  }

  void fitHeaps() throws Exception {
    Path piece = file(Language.MARKUP, 10 * MEGABYTE);
    fit(
        "1 GB to XML in 64 MB",
        "for n in $(seq 100); do cat " + piece + "; done | JAVA_OPTS=-Xmx64m ./markup");
    fit(
        "100 MB to HTML in 1 GB",
        "JAVA_OPTS=-Xmx1g " + HTML + file(Language.MARKUP, 100 * MEGABYTE));
  }

  /** Returns the times of converting Markup to XML, which is mostly reading. */
  double[] timeWithAndWithout(String flags, int size) throws Exception {
    String plain = "./markup -t xml " + file(Language.MARKUP, size);
    return Stopwatch.medians(11, command(plain + " " + flags), command(plain));
  }

  private double[] against(String peer, int size, int rounds) throws Exception {
    return Stopwatch.medians(
        rounds,
        command(HTML + file(Language.MARKUP, size)),
        command(peer + file(Language.MARKDOWN_EXTRA, size)));
  }

  /** Each run writes into a new folder, since replacing a file would time the disk's flush. */
  private void compareCores() throws Exception {
    Path chapters = Files.createDirectories(Report.WORK.resolve("chapters"));
    Path pages = Files.createTempDirectory(Report.WORK, "pages");
    String text = book.in(Language.MARKUP, SMALL);
    for (int i = 0; i < FILES; i++) {
      Files.writeString(chapters.resolve(i + ".markup"), text);
    }
    Function<String, Stopwatch.Work> on =
        cores ->
            () ->
                command(
                        "taskset -c "
                            + cores
                            + " "
                            + HTML
                            + chapters
                            + " -d "
                            + Files.createTempDirectory(pages, ""))
                    .run();
    double[] times = Stopwatch.medians(7, on.apply("0,1"), on.apply("0"));
    require(List.of("rm", "-r", pages.toString()));
    Table.speed("1,000 files of 10 KB on two cores, to one", book, times[0], times[1], 1.6);
  }

  private void fit(String measure, String script) throws Exception {
    boolean[] fits = {false};
    double time = Stopwatch.time(() -> fits[0] = succeeds(List.of("sh", "-c", script)));
    Table.fit(measure, book, fits[0], time);
  }

  private Path file(Language language, int size) throws IOException {
    return Files.writeString(
        Report.WORK.resolve(size + "." + language.extension), book.in(language, size));
  }

  private static Stopwatch.Work command(String line) {
    return () -> require(List.of(line.split(" ")));
  }

  static void require(List<String> words) throws IOException, InterruptedException {
    if (!succeeds(words)) {
      throw new IOException(words + " failed: " + Files.readString(Report.WORK.resolve("errors")));
    }
  }

  private static boolean succeeds(List<String> words) throws IOException, InterruptedException {
    ProcessBuilder process =
        new ProcessBuilder(words)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(Report.WORK.resolve("errors").toFile());
    process.environment().put("JAVA_HOME", System.getProperty("java.home"));
    process.environment().remove("JAVA_OPTS");
    return process.start().waitFor() == 0;
  }
}
