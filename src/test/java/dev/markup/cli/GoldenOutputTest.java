package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Golden cases that expect HTML, LaTeX or RTF. */
class GoldenOutputTest extends TempFolderFixture {
  private static final Run ONE_PASSED = new Run(0, "1 passed, 0 failed\n", "");

  @ParameterizedTest
  @CsvSource({"html, html", "latex, tex", "rtf, rtf"})
  void updateWritesWhatTheCommandWritesAndThenTheCasePasses(String format, String extension)
      throws IOException {
    Path input = write("a.markup", "* A\n\nb\\note{c}");
    write("a.options", "--to " + format + " --toc --paper a5");
    assertTrue(test().out().contains("there is no expected result"));
    assertEquals(0, test("--update").status());
    assertEquals(Set.of("a.markup", "a.options", "a." + extension), Set.copyOf(files()));
    assertEquals(
        Run.markup(input, "-t", format, "--toc", "--paper", "a5").out(), read("a." + extension));
    assertEquals(ONE_PASSED, test());
  }

  @Test
  void aFailureShowsTheFirstLineThatDiffers() throws IOException {
    write("a.markup", "a\n\nb");
    write("a.options", "--to html --fragment");
    Path expected = write("a.html", "<p>a</p>\n<p>c</p>\n");
    String report =
        "%s:%s: the output differs from this line\n  expected: %s\n  actual:   %s\n\n0 passed, 1 failed\n";
    assertEquals(
        new Run(1, report.formatted(expected, 2, "\"<p>c</p>\"", "\"<p>b</p>\""), ""), test());
    write("a.html", "<p>a</p>\n");
    assertEquals(report.formatted(expected, 2, "nothing", "\"<p>b</p>\""), test().out());
    write("a.html", "<p>a</p>\n<p>b</p>\n\n");
    assertEquals(report.formatted(expected, 3, "\"\"", "nothing"), test().out());
  }

  @Test
  void lineEndsAndAByteOrderMarkDoNotCount() throws IOException {
    write("a.markup", "a\n\nb");
    write("a.options", "--to html --fragment");
    write("a.html", "\ufeff<p>a</p>\r\n<p>b</p>");
    assertEquals(ONE_PASSED, test());
  }

  @Test
  void emptyOutputMatchesAnEmptyFile() throws IOException {
    write("a.markup", "");
    write("a.options", "--to html --fragment");
    write("a.html", "");
    assertEquals(ONE_PASSED, test());
  }

  @Test
  void withoutTheFlagOutputFilesAreIgnored() throws IOException {
    write("a.markup", "[a]");
    write("a.xml", "<body><p><link>a</link></p></body>");
    write("a.html", "wrong");
    write("b.tex", "no input");
    assertEquals(ONE_PASSED, test("--strict"));
  }

  @Test
  void theWarningsOfPublishingAreTheCasesDiagnostics() throws IOException {
    write("a.markup", "a\n\n[b]");
    write("a.options", "--to html --fragment");
    write("a.diagnostics", "");
    assertTrue(test().out().contains("not expected: 3 undefined-link"));
    write("a.diagnostics", "3 undefined-link");
    assertEquals(ONE_PASSED, test());
    assertEquals(0, test("--update").status());
    assertEquals("<p>a</p>\n<p>[b]</p>\n", read("a.html"));
    Files.delete(at("a.diagnostics"));
    assertEquals(ONE_PASSED, test());
    assertEquals(1, test("--strict").status());
  }

  @Test
  void aTreeBesideTheOutputIsStillCompared() throws IOException {
    write("a.markup", "a");
    write("a.options", "--to html --fragment");
    write("a.html", "<p>a</p>\n");
    write("a.xml", "<body><p>b</p></body>");
    assertTrue(test().out().contains("the tree differs from a.xml"));
  }

  @Test
  void filesAreFoundFromTheCasesFolderAndNoImageIsCopied() throws IOException {
    Files.copy(Path.of("docs/examples/book/pictures/cover.png"), at("c.png"));
    write("a.markup", "\\img{c.png}");
    write("a.options", "--to latex");
    write("b.markup", "b");
    write("b.options", "--to html --css own.css");
    write("own.css", "p { margin: 7px }");
    assertEquals(0, test("--update", "--strict").status());
    assertTrue(read("a.tex").contains("{a-images/c-"));
    assertFalse(Files.exists(at("a-images")));
    assertTrue(read("b.html").contains("p { margin: 7px }"));
  }

  @Test
  void aBinaryFormatIsRefused() throws IOException {
    write("a.markup", "a");
    write("a.options", "--to pdf");
    assertTrue(test("--update").out().contains("html, latex or rtf, not pdf [bad-case-options]"));
  }

  private Run test(String... flags) {
    return Run.markup(Stream.concat(Stream.of("test", folder), Stream.of(flags)).toArray());
  }
}
