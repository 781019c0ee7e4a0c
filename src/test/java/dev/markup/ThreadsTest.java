package dev.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ThreadsTest {
  private static final int THREADS = 8;
  private static final Map<String, String> EXAMPLES =
      Map.of(
          "markup",
          "chapter.txt",
          "markless",
          "letter.mess",
          "structured",
          "report.structured",
          "markdown-extra",
          "notes.md");

  static Stream<Arguments> readersAndWriters() {
    return new TreeSet<>(EXAMPLES.keySet())
        .stream()
            .flatMap(
                reader ->
                    Markup.outputFormats().stream().map(writer -> Arguments.of(reader, writer)));
  }

  @ParameterizedTest
  @MethodSource("readersAndWriters")
  void eightThreadsThatShareAReaderAndAWriterGetWhatOneGets(String from, String to)
      throws Exception {
    DocumentReader reader = Markup.reader(from);
    DocumentWriter writer = Markup.writer(to);
    String example = Files.readString(Path.of("docs/examples", EXAMPLES.get(from)));
    int count = to.equals("pdf") ? THREADS : THREADS * 5;
    // The mode line changes a reading's state, and each document's tags and faults are its own.
    List<Callable<String>> conversions =
        IntStream.range(0, count)
            .mapToObj(
                n ->
                    "-*- subdocs: é"
                        + n
                        + "\n\n\\é1{a} \\é2{b} [c"
                        + n
                        + "] }\n\n"
                        + example.repeat(1 + n % 3))
            .<Callable<String>>map(text -> () -> convert(text, reader, writer))
            .toList();
    // The eight come first, so that they meet whatever is made at its first use.
    List<String> shared = resultsOn(THREADS, conversions);
    assertEquals(resultsOn(1, conversions), shared);
  }

  private static String convert(String text, DocumentReader reader, DocumentWriter writer)
      throws IOException {
    Document document = reader.readString(text);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    return document.diagnostics().toString()
        + writer.write(document.tree(), out)
        + out.toString(ISO_8859_1);
  }

  private static List<String> resultsOn(int threads, List<Callable<String>> conversions)
      throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<String> results = new ArrayList<>();
      for (Future<String> result : pool.invokeAll(conversions)) {
        results.add(result.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }
}
