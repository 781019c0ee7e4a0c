package dev.markup.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Prints the table of docs/speed.md. Its arguments are the parts to run. */
public final class Report {
  static final Path WORK = Path.of("target", "benchmark");
  private static final int FORKS = 2;
  private static final Map<String, Stopwatch.Work> WHOLE_BOOKS =
      Map.of(
          "books",
          Books::measure,
          "serve",
          Previews::measure,
          "lsp",
          Typing::measure,
          "comments",
          Comments::measure);

  private Report() {}

  public static void main(String[] parts) throws Exception {
    System.setOut(new PrintStream(System.out, true, UTF_8));
    // The validators on the class path bring a logger that would print into the table.
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    Files.createDirectories(WORK);
    System.out.printf(
        "%d cores, %s %s%n%n",
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.vm.name"),
        Runtime.version());
    Table.head();
    for (String part : parts) {
      if (WHOLE_BOOKS.containsKey(part)) {
        WHOLE_BOOKS.get(part).run();
        continue;
      }
      for (SampleBook book : SampleBook.values()) {
        switch (part) {
          case "warm" -> warm(book);
          case "command" -> new Commands(book).compare();
          case "memory" -> new Commands(book).fitHeaps();
          case "gfm" -> Gfm.measure(book);
          case "release" -> Writers.measure(book);
          case "reading" -> Readers.measure(book);
          case "growth" -> Growth.measure(book);
          default ->
              throw new IllegalArgumentException(
                  "there is no part "
                      + part
                      + "; use warm, gfm, books, serve, lsp, command, memory, growth, release or reading");
        }
      }
    }
  }

  private static void warm(SampleBook book) throws RunnerException {
    Map<Converter, List<Double>> scores = new EnumMap<>(Converter.class);
    // JMH would run one converter's forks in a row, and a slow spell would then fall on it alone.
    for (int fork = 0; fork < FORKS; fork++) {
      var options =
          new OptionsBuilder()
              .include(WarmConversion.class.getName())
              .param("book", book.name())
              .shouldFailOnError(true)
              .output(WORK.resolve("jmh-" + book + "-" + fork + ".log").toString());
      for (RunResult result : new Runner(options.build()).run()) {
        List<Double> own =
            scores.computeIfAbsent(
                Converter.valueOf(result.getParams().getParam("converter")),
                any -> new ArrayList<>());
        result
            .getAggregatedResult()
            .getIterationResults()
            .forEach(iteration -> own.add(iteration.getPrimaryResult().getScore()));
      }
    }
    ToDoubleFunction<Converter> time =
        converter ->
            Stopwatch.median(
                scores.get(converter).stream().mapToDouble(Double::doubleValue).toArray());
    double commonmark = time.applyAsDouble(Converter.COMMONMARK_JAVA);
    double markup = time.applyAsDouble(Converter.MARKUP);
    Table.speed("Warm markup, to commonmark-java", book, markup, commonmark, 1.5);
    Table.speed(
        "Warm markup, to flexmark", book, markup, time.applyAsDouble(Converter.FLEXMARK), 5);
    for (Converter other :
        List.of(Converter.MARKLESS, Converter.STRUCTURED, Converter.MARKDOWN_EXTRA)) {
      Table.speed(
          "Warm " + other.language.format + ", to commonmark-java",
          book,
          time.applyAsDouble(other),
          commonmark,
          1);
    }
  }
}
