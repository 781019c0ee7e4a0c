package dev.markup.golden;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;

import dev.markup.Document;
import dev.markup.DocumentReader;
import dev.markup.Markup;
import dev.markup.TreeChecks;
import dev.markup.cases.Case;
import dev.markup.cases.CaseFinder;
import dev.markup.cases.CaseSettings;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ConformanceTest {
  private static final Path FOLDER = Path.of("conformance");

  @TestFactory
  Stream<DynamicTest> eachCaseGivesItsTreeAndDiagnostics() throws IOException {
    return testsOf(FOLDER);
  }

  @TestFactory
  Stream<DynamicTest> eachGivesTheSameWithOtherLineEnds(@TempDir Path copies) throws IOException {
    Map<String, String> lineEnds =
        Map.of("lf", "\n", "crlf", "\r\n", "cr", "\r", "blanks", " \t\r\n");
    for (Path file : FileTree.filesBelow(FOLDER, folder -> true)) {
      byte[] bytes = Files.readAllBytes(file);
      Charset charset = charsetThatKeepsBytes(bytes);
      for (var lineEnd : lineEnds.entrySet()) {
        Path copy = copies.resolve(lineEnd.getKey()).resolve(FOLDER.relativize(file));
        String changed = new String(bytes, charset).replaceAll("\r\n|\r|\n", lineEnd.getValue());
        Files.createDirectories(copy.getParent());
        boolean blanksCount = lineEnd.getKey().equals("blanks") && !isMarkup(file);
        Files.write(
            copy, new Case(file).hasInput() && !blanksCount ? changed.getBytes(charset) : bytes);
      }
    }
    return testsOf(copies);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("cases")
  void canBeCutOffAtEveryOffset(Case golden) throws Exception {
    CaseSettings settings = golden.settings(CaseSettings.of(ReadOptions.defaults()));
    DocumentReader reader = Markup.reader(golden.format(settings).name(), settings.readOptions());
    byte[] bytes = Files.readAllBytes(golden.file());
    for (int length = 0; length <= bytes.length; length++) {
      Document document = reader.read("cut", new ByteArrayInputStream(bytes, 0, length));
      TreeChecks.assertNoInternalError(document);
      TreeChecks.parseXml(Markup.writer("xml").writeString(document.tree(), warning -> {}));
    }
  }

  static List<Case> cases() throws IOException {
    return CaseFinder.at(FOLDER);
  }

  private static Stream<DynamicTest> testsOf(Path folder) throws IOException {
    Stream<GoldenCase> cases = GoldenFiles.in(folder).withStrict(true).cases();
    return DynamicTest.stream(cases, GoldenCase::name, GoldenCase::verify);
  }

  private static Charset charsetThatKeepsBytes(byte[] bytes) {
    String start = new String(bytes, ISO_8859_1);
    if (start.startsWith("\377\376\0\0")) {
      return Charset.forName("X-UTF-32LE-BOM");
    }
    return start.startsWith("\377\376") || start.startsWith("\376\377") ? UTF_16 : ISO_8859_1;
  }

  private static boolean isMarkup(Path file) {
    return file.toString().endsWith(".markup");
  }
}
