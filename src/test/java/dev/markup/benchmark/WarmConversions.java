package dev.markup.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.Markup;
import dev.markup.io.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Times compiled code against commonmark-java. Each figure has a process of its own, in which the
 * two take turns.
 */
final class WarmConversions {
  private static final String FOLDER = System.getProperty("folder", "");
  private static final String REAL = "REAL";
  private static final String COMMENTS = "COMMENTS";
  private static final int SIZE = 1_000_000;
  private static final int COMMENT_COUNT = 200;
  private static final int WORDS_FOR_TAG = 20;
  private static final int WARM_UP_MILLISECONDS = 25_000;
  private static final int SAMPLE_MILLISECONDS = 200;
  private static final int ROUNDS = 21;

  private WarmConversions() {}

  static void measure() throws Exception {
    Table.speed("Markup to HTML, warm, to commonmark-java", 1.5, onBooks("markup"));
    Table.speed("Markdown Extra, to commonmark-java", 1, onBooks("markdown-extra"));
    Table.speed("Markless, to commonmark-java", 1, onBooks("markless"));
    Table.speed("Structured Markup, to commonmark-java", 1, onBooks("structured"));
    Table.speed("GitHub’s Markdown, to commonmark-java", 0, onBooks("gfm"));
    if (!FOLDER.isEmpty()) {
      Table.speed(
          "Real documents in Markup, to commonmark-java", 1.2, List.of(fork("markup", REAL)));
      Table.speed(
          "Real documents in Markdown Extra, to commonmark-java",
          1,
          List.of(fork("markdown-extra", REAL)));
    }
    Table.speed(
        "An untrusted comment of 1 KB in Markup, to commonmark-java",
        1,
        List.of(fork("markup", COMMENTS)));
  }

  /** Takes a format and the name of a text, and prints our time and the peer's for one document. */
  public static void main(String[] arguments) throws Exception {
    boolean isUntrusted = arguments[1].equals(COMMENTS);
    List<String> texts =
        texts(arguments[1], Language.of(arguments[0]).orElse(Language.MARKDOWN_EXTRA));
    Stopwatch.Work ours = converting(texts, Converters.ours(arguments[0], isUntrusted));
    Stopwatch.Work peer =
        converting(
            texts(arguments[1], Language.MARKDOWN_EXTRA), Converters.commonmarkJava(isUntrusted));
    double last = 0;
    for (double warm = 0; warm < WARM_UP_MILLISECONDS; warm += last) {
      last = Stopwatch.time(ours) + Stopwatch.time(peer);
    }
    int runs = (int) Math.ceil(SAMPLE_MILLISECONDS / last);
    for (double time :
        Stopwatch.medians(ROUNDS, Stopwatch.repeated(ours, runs), Stopwatch.repeated(peer, runs))) {
      System.out.println(time / runs / (isUntrusted ? COMMENT_COUNT : 1));
    }
  }

  private static List<double[]> onBooks(String format) throws Exception {
    List<double[]> times = new ArrayList<>();
    for (SampleBook book : SampleBook.values()) {
      times.add(fork(format, book.name()));
    }
    return times;
  }

  private static double[] fork(String format, String text) throws Exception {
    Process java =
        Processes.builder(
                List.of(
                    Processes.ofJdk("java"),
                    "-Dfolder=" + FOLDER,
                    "-cp",
                    System.getProperty("java.class.path"),
                    WarmConversions.class.getName(),
                    format,
                    text))
            .start();
    double[] times =
        new String(java.getInputStream().readAllBytes(), UTF_8)
            .lines()
            .mapToDouble(Double::parseDouble)
            .toArray();
    Processes.requireSuccess(java);
    return times;
  }

  private static List<String> texts(String name, Language language) throws IOException {
    return switch (name) {
      case REAL -> realTexts(language);
      case COMMENTS ->
          IntStream.range(0, COMMENT_COUNT)
              .mapToObj(seed -> new Author(language, WORDS_FOR_TAG, seed).comment())
              .toList();
      default -> List.of(SampleBook.valueOf(name).in(language, SIZE));
    };
  }

  private static List<String> realTexts(Language language) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : FileTree.filesBelow(Path.of(FOLDER), folder -> true)) {
      if (file.toString().endsWith(".md")) {
        String markdown = Files.readString(file);
        texts.add(
            language == Language.MARKUP
                ? Markup.writer("markup")
                    .writeString(Markup.reader("gfm").readString(markdown).tree(), warning -> {})
                : markdown);
      }
    }
    if (texts.isEmpty()) {
      throw new IOException("there is no .md file in " + FOLDER);
    }
    return texts;
  }

  private static Stopwatch.Work converting(List<String> texts, UnaryOperator<String> converter) {
    return () -> {
      if (texts.stream().map(converter).mapToInt(String::length).sum() == 0) {
        throw new IllegalStateException("there is no output");
      }
    };
  }
}
