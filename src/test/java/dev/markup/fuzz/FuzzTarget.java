package dev.markup.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.markup.Document;
import dev.markup.DocumentReader;
import dev.markup.Markup;
import dev.markup.SafeHtml;
import dev.markup.TreeChecks;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.BookOptions;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.options.WriteOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What must hold for any bytes at all, in a reader and in each writer after it. */
public final class FuzzTarget {
  /** Each input goes to XML, and to each of the others once in some number, by their cost. */
  private static final Map<String, Integer> ONCE_IN =
      Map.of("xml", 1, "html", 2, "epub", 23, "pdf", 101);

  private static final int USUALLY_ONCE_IN = 3;

  private static String fuzzedReader;

  private FuzzTarget() {}

  /** Jazzer calls this first, with the name of a reader. */
  public static void fuzzerInitialize(String[] arguments) {
    fuzzedReader = arguments[0];
  }

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    int hash = Arrays.hashCode(input);
    check(
        fuzzedReader,
        input,
        writer -> (hash + writer.hashCode()) % ONCE_IN.getOrDefault(writer, USUALLY_ONCE_IN) == 0);
  }

  /** The input's length chooses the options, so that a finding is a document and nothing more. */
  static void check(String format, byte[] input, Predicate<String> writers) throws IOException {
    DocumentReader reader = Markup.reader(format, readOptions(input.length));
    TreeChecks.assertNoInternalError(reader.read("input", new ByteArrayInputStream(input)));

    String text = new String(input, UTF_8);
    Document document = reader.readString(text);
    TreeChecks.assertNoInternalError(document);
    List<Diagnostic> diagnostics = new ArrayList<>(document.diagnostics());
    for (String writer : Markup.outputFormats()) {
      if (writers.test(writer)) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        diagnostics.addAll(
            Markup.writer(writer, writeOptions(input.length)).write(document.tree(), out));
        if (writer.equals("xml")) {
          TreeChecks.parseXml(out.toString(UTF_8));
        }
      }
    }
    SafeHtml.of(format, text, readOptions(input.length).edition());
    TreeChecks.assertRangesInside(document.tree(), diagnostics, text);
  }

  private static ReadOptions readOptions(int choice) {
    return ReadOptions.defaults()
        .withBackticks(choice % 2 == 0)
        .withEdition(choice % 3 == 0 ? 1 : 2)
        .withLinks(choice % 11 != 0)
        .withExtensions(choice % 13 != 0)
        .withLimits(choice % 7 == 0 ? Limits.defaults().withMaxDepth(3) : Limits.defaults());
  }

  private static WriteOptions writeOptions(int choice) {
    return WriteOptions.defaults()
        .withPretty(choice % 2 == 1)
        .withPositions(choice % 3 == 0)
        .withWidth(choice % 5 == 0 ? 10 : 72)
        .withBook(
            BookOptions.defaults()
                .withReadOptions(ReadOptions.defaults().withEdition(readOptions(choice).edition()))
                .withTableOfContents(choice % 3 == 1)
                .withRaw(choice % 4 == 0)
                .withFragment(choice % 5 == 1));
  }
}
