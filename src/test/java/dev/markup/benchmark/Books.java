package dev.markup.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times whole books of docs/examples/long-book.py to PDF, through the launcher. */
final class Books {
  private static final String STEM = Report.WORK.resolve("long").toString();

  private Books() {}

  static void measure() throws Exception {
    run("python3 docs/examples/long-book.py 30 " + STEM);
    Files.writeString(
        Path.of(STEM + ".toml"), "edition = 2\nnumber-depth = 3\nbibliography = \"long.bib\"\n");
    String themed = "--config " + STEM + ".toml ";
    double[] editions =
        Stopwatch.medians(5, publish(themed + "--theme book " + STEM + "-2"), publish(STEM));
    Table.cost(
        "Edition 2 with page references, to edition 1",
        SampleBook.PROSE,
        editions[0],
        editions[1],
        1.2);

    String technical = themed + "--theme technical --paper 6x9in " + STEM;
    run("rm -rf " + STEM + "-cache");
    double first = Stopwatch.time(publish(technical + "-technical"));
    double[] later =
        Stopwatch.medians(5, publish(technical + "-technical"), publish(technical + "-plain"));
    Table.cost("Technical book, to its plain text", SampleBook.PROSE, later[0], later[1], 1.5);
    System.out.printf(
        Locale.ROOT, "%nThe first run of the technical book takes %.0f s.%n", first / 1000);
  }

  private static Stopwatch.Work publish(String arguments) {
    return () ->
        run(
            "JAVA_OPTS=-Xmx512m XDG_CACHE_HOME=$PWD/%1$s-cache ./markup --strict %2$s.markup -o %1$s.pdf"
                .formatted(STEM, arguments));
  }

  private static void run(String script) throws Exception {
    Commands.require(List.of("sh", "-c", script));
  }
}
