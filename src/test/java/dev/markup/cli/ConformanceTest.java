package dev.markup.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.markup.Document;
import dev.markup.DocumentReader;
import dev.markup.Markup;
import dev.markup.TreeChecks;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.xmlunit.builder.DiffBuilder;
import org.xmlunit.diff.Diff;

class ConformanceTest {
  private static final String CASES = "dev.markup.cli.GoldenCase#all";

  @ParameterizedTest(name = "{0}")
  @MethodSource(CASES)
  void givesItsXmlAndDiagnostics(GoldenCase golden) throws IOException {
    assertConforms(golden, golden.bytes());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(CASES)
  void givesTheSameWithOtherLineEnds(GoldenCase golden) throws IOException {
    Charset charset = charsetThatKeepsBytes(golden.bytes());
    String text = new String(golden.bytes(), charset);
    for (String lineEnd : List.of("\n", "\r\n", "\r", " \t\r\n")) {
      byte[] changed = text.replaceAll("\r\n|\r|\n", lineEnd).getBytes(charset);
      assertConforms(golden, changed);
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource(CASES)
  void canBeCutOffAtEveryOffset(GoldenCase golden) throws Exception {
    DocumentReader reader = Markup.reader("markup", golden.options());
    byte[] bytes = golden.bytes();
    for (int length = 0; length <= bytes.length; length++) {
      Document document = reader.read("cut", new ByteArrayInputStream(bytes, 0, length));
      TreeChecks.assertNoInternalError(document);
      TreeChecks.parseXml(Markup.writer("xml").writeString(document.tree(), warning -> {}));
    }
  }

  @Test
  void everyFileBelongsToACase() throws IOException {
    try (Stream<Path> files = Files.walk(GoldenCase.FOLDER)) {
      List<Path> strays =
          files
              .filter(file -> Files.isRegularFile(file))
              .filter(
                  file ->
                      !file.toString().matches(".*\\.(markup|xml|options|diagnostics)")
                          || !Files.exists(GoldenCase.beside(file, "markup")))
              .toList();
      assertEquals(List.of(), strays);
    }
  }

  private static void assertConforms(GoldenCase golden, byte[] input) throws IOException {
    Run run =
        Run.piping(input, Stream.concat(golden.flags().stream(), Stream.of("--recover")).toArray());
    assertEquals(golden.expectedDiagnostics(), run.rows(), run.err());
    assertEquals(run.err().contains(": error: ") ? 1 : 0, run.status(), run.err());
    Diff diff =
        DiffBuilder.compare(golden.expectedXml()).withTest(run.out()).checkForIdentical().build();
    assertFalse(diff.hasDifferences(), () -> diff + "\n" + run.out());
  }

  private static Charset charsetThatKeepsBytes(byte[] bytes) {
    String start = new String(bytes, ISO_8859_1);
    if (start.startsWith("\377\376\0\0")) {
      return Charset.forName("X-UTF-32LE-BOM");
    }
    return start.startsWith("\377\376") || start.startsWith("\376\377") ? UTF_16 : ISO_8859_1;
  }
}
