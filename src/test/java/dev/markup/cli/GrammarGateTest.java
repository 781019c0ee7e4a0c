package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.formats.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The checks that each language's grammar must pass. */
class GrammarGateTest {
  static Stream<String> languages() {
    return Formats.languages().stream();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void checkIsClean(String language) {
    Run run = Run.markup("grammar", "check", "-f", language, "conformance");
    assertEquals(0, run.status(), run.err() + run.out());
  }

  @ParameterizedTest
  @MethodSource("languages")
  void conformanceCasesCoverTheWholeGrammar(String language) {
    Run run = Run.markup("grammar", "coverage", "--strict", "-f", language, "conformance");
    assertEquals(0, run.status(), run.err() + run.out());
    assertTrue(run.out().endsWith(": 100%\n"), run.out());
  }

  @ParameterizedTest
  @MethodSource("languages")
  void itHasTheCommonRulesAndEverythingHasAComment(String language) {
    String page = Run.markup("grammar", "diagram", "-f", language).out();
    for (String name :
        List.of(
            "document",
            "blocks",
            "block",
            "paragraph",
            "inline",
            "INDENT",
            "DEDENT",
            "BLANK",
            "END",
            "TEXT",
            "ESCAPE")) {
      assertTrue(page.contains(" id=\"" + name + "\""), name);
    }
    assertEquals(count("<(h3|dt) id=", page), count("<(h3|dt) id=.*\n(<dd>\n)?<p>", page));
  }

  @ParameterizedTest
  @MethodSource("languages")
  void theTokensOfEachCaseCloseAllThatTheyOpen(String language) throws IOException {
    String extension = "." + Formats.INPUT.named(language).extensions().get(0);
    try (Stream<Path> files = Files.walk(Path.of("conformance"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(extension)).toList()) {
        String rows = Run.markup("grammar", "tokens", file).out();
        assertTrue(
            rows.isEmpty() || rows.contains("\nEOF ") || rows.startsWith("EOF "), file + rows);
        assertEquals(
            count("(\\w*INDENT|\\w+_OPEN) ", rows),
            count("(DEDENT|\\w+_CLOSE) ", rows),
            file.toString());
      }
    }
  }

  private static long count(String rowStart, String rows) {
    return Pattern.compile("(?m)^ *" + rowStart).matcher(rows).results().count();
  }
}
