package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.TreeChecks;
import dev.markup.diagnostic.Code;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarklessFilesTest extends TempFolderFixture {
  @Test
  void anErrorInAnIncludedFileNamesItAndComesInSourceOrder() throws IOException {
    write("parts/b.mess", "b\n\n\n\n\n! nonsense\n");
    Run run =
        Run.markup(
            write("a.mess", "! warn 1\n! include parts/b.mess\n! warn 2\n"), "-o", at("a.xml"));
    assertEquals(
        List.of("1 warn-instruction", "6 bad-instruction", "3 warn-instruction"), run.rows());
    assertTrue(run.err().contains(at("parts/b.mess") + ":6:3: error"), run.err());
    assertEquals(1, run.status());
    assertFalse(Files.exists(at("a.xml")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "! include ../secret.txt",
        "[ source ../secret.txt ]",
        "! include link",
        "[ source link ]"
      })
  void nothingIsReadOutsideTheRoot(String line) throws IOException {
    Path input = write("book/a.mess", line);
    Files.createSymbolicLink(at("book/link"), write("secret.txt", "hidden"));
    Run run = Run.markup(input, "--recover");
    assertEquals(List.of("1 outside-root"), run.rows());
    assertFalse(run.out().contains("hidden"));
    assertTrue(Run.markup(input, "--root", folder).out().contains("hidden"));
  }

  @Test
  void theLibraryReadsNoFileUnlessItIsGivenARoot() throws IOException {
    Path input = write("a.mess", "! include b.mess");
    write("b.mess", "b");
    assertEquals(
        List.of(Code.OUTSIDE_ROOT), TreeChecks.codes(Markup.reader("markless").read(input)));
    Node included =
        Markup.reader("markless", ReadOptions.defaults().withRoot(folder))
            .read(input)
            .tree()
            .children()
            .get(0);
    assertEquals(
        new Range(at("b.mess").toString(), 1, 1, 1, 2, input.toString()), included.range());
  }

  @Test
  void theOutputCannotReplaceWhatIsIncluded() throws IOException {
    write("b.xml", "<kept/>");
    Run run = Run.markup(write("a.mess", "[ source b.xml ]"), "-o", at("b.xml"));
    assertEquals(List.of("1 bad-include"), run.rows());
    assertEquals("<kept/>", read("b.xml"));
  }

  @Test
  void includesAreSubjectToEachLimit() throws IOException {
    for (int i = 0; i < 12; i++) {
      write(i + ".mess", ("| ! include " + (i + 1) + ".mess\n\n").repeat(10));
    }
    write("12.mess", "x");
    assertEquals("document-size-limit", onlyCode(Run.markup(at("0.mess"))));
    assertEquals("include-limit", onlyCode(Run.markup(at("10.mess"), "--max-include-depth", 1)));
    assertEquals("nesting-limit", onlyCode(Run.markup(at("10.mess"), "--max-depth", 1)));
    write("big.txt", "x".repeat(3000));
    Path listings = write("a.mess", "[ source big.txt ]\n".repeat(5));
    assertEquals(
        "document-size-limit", onlyCode(Run.markup(listings, "--max-document-size", 10_000)));
  }

  @Test
  void aFileCanShowItself() throws IOException {
    assertEquals(
        new Run(0, "<body><pre>[ source a.mess ]</pre></body>\n", ""),
        Run.markup(write("a.mess", "[ source a.mess ]")));
  }

  @Test
  void anIncludedFileSharesTheChapterAndTheNotesAndHasItsOwnFolder() throws IOException {
    write("parts/b.mess", "[1] Noted.\n[ image dot.png ]");
    Files.copy(Path.of("docs/page.png"), at("parts/dot.png"));
    Run run =
        Run.markup(
            write("a.mess", "# A\nText[1]\n! include parts/b.mess\nMore."),
            "-t",
            "latex",
            "-o",
            at("a.tex"));
    assertEquals(new Run(0, "", ""), run);
    assertTrue(read("a.tex").contains("Noted."));
    assertFalse(read("a.tex").split("Text")[1].contains("\\clearpage"));
  }

  @Test
  void aBookOfMarkupCanIncludeMarklessThatIncludes() throws IOException {
    write("b.mess", "**b**\n! include c.mess");
    write("c.mess", "//c//");
    Run run = Run.markup(write("a.markup", "## include b.mess ##."), "-t", "html", "--fragment");
    assertEquals(new Run(0, "<p><b>b</b></p>\n<p><i>c</i></p>\n", ""), run);
  }

  @Test
  void anInfoIsNotAnErrorEvenWhenStrict() {
    Run run = Run.piping("! info Hello", "-f", "markless", "--strict");
    assertEquals(0, run.status());
    assertTrue(run.err().startsWith("<stdin>:1:1: info: Hello [info-instruction]"), run.err());
  }

  private static String onlyCode(Run run) {
    List<String> codes = run.rows().stream().map(row -> row.split(" ")[1]).distinct().toList();
    assertEquals(1, codes.size(), run.err());
    return codes.get(0);
  }

  @Test
  void theLimitsDoNotStartAgainInABooksInclude() throws IOException {
    write("b.mess", "! include c.mess");
    write("c.mess", "==\n".repeat(500));
    Path once = write("once.markup", "## include b.mess ##.");
    Path often = write("often.markup", "## include b.mess ##.\n".repeat(9));
    assertEquals("include-limit", onlyCode(Run.markup("check", once, "--max-include-depth", 1)));
    assertEquals(
        0,
        Run.markup("check", once, "--max-include-depth", 2, "--max-document-size", 50_000)
            .status());
    assertEquals(
        "document-size-limit", onlyCode(Run.markup("check", often, "--max-document-size", 50_000)));
  }

  @ParameterizedTest
  @CsvSource({
    "a.mess,'[ source big.py ]\n[ source small.py ]'",
    "a.markup,'## include big.py ##.\n## include small.py ##.'"
  })
  void aListingCountsOnce(String name, String text) throws IOException {
    write("big.py", "x".repeat(60_000));
    write("small.py", "y");
    assertEquals(
        new Run(0, "", ""), Run.markup("check", write(name, text), "--max-document-size", 100_000));
  }

  @Test
  void whatABookFindsInAnIncludedFileIsQuotedAndPlacedThere() throws IOException {
    write("b.mess", "! label first\n\nSee ''this''(#nowhere).");
    Path input = write("a.mess", "# A\n! include b.mess");
    Run run = Run.markup("check", input);
    assertEquals(List.of("3 broken-anchor"), run.rows());
    assertTrue(run.err().contains("3 | See ''this''"), run.err());
    String xml = Run.markup(input, "--positions").out();
    assertTrue(xml.contains("<p sourcepos=\"" + at("b.mess") + ":3:1-"), xml);
    assertEquals(Run.markup(input).out(), Run.piping(xml, "-f", "xml").out());
  }

  @Test
  void aGrammarsNameSelectsItsLanguage() {
    assertEquals(
        new Run(0, "Grammar: clean\n", ""),
        Run.markup("grammar", "check", "--grammar", "grammar/MarklessParser.g4"));
  }
}
