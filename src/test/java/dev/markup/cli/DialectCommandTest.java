package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The edition and an edited grammar, as the commands take them. */
class DialectCommandTest extends TempFolderFixture {
  private static final String MARKED = "<body><p><mark>a</mark></p></body>\n";

  private Path grammar;

  @BeforeEach
  void exportAndEdit() throws IOException {
    assertEquals(0, Run.markup("grammar", "export", at("g")).status());
    grammar = at("g/MarkupParser.g4");
    replace("g/MarkupTokens.g4", "\nmode INLINE;", "\nmode INLINE; MARK_OPEN : '==' ;");
    replace("g/MarkupParser.g4", "# math", "# math | MARK_OPEN inline* MARK_CLOSE # mark");
  }

  @Test
  void exportReplacesNoEditedFile() throws IOException {
    Files.delete(at("g/MarklessParser.g4"));

    assertEquals(2, Run.markup("grammar", "export", at("g")).status());
    assertTrue(read("g/MarkupTokens.g4").contains("MARK_OPEN"));
    assertEquals(4, files().size());
  }

  @Test
  void theConfigurationAppliesToChaptersAndIncludesAndFlagsOverrideIt() throws IOException {
    write("markup.toml", "edition = 2\ngrammar = 'g/MarkupParser.g4'");
    write("part/b.markup", "==a== `b`");
    Path main = write("part/a.markup", "## include b.markup ##.");

    assertEquals(
        new Run(0, "<p><span class=\"mark\">a</span> <code>b</code></p>\n", ""),
        Run.markup(main, "-t", "html", "--fragment"));
    assertEquals(
        "<body><p><mark>a</mark> `b`</p></body>\n",
        Run.markup(at("part/b.markup"), "--edition", "1").out());
  }

  @Test
  void aCaseNamesAGrammarRelativeToItself() throws IOException {
    write("cases/a.markup", "==a==");
    write("cases/a.xml", MARKED);

    assertEquals(1, Run.markup("test", at("cases")).status());
    assertEquals(0, Run.markup("test", "--grammar", grammar, at("cases")).status());
    write("markup.toml", "grammar = 'g/MarkupParser.g4'");
    assertEquals(0, Run.markup("test", at("cases")).status());
    Files.delete(at("markup.toml"));
    write("cases/a.options", "--grammar ../g/MarkupParser.g4");
    assertEquals(0, Run.markup("test", at("cases")).status());
    assertEquals(0, Run.markup("grammar", "check", "--grammar", grammar, at("cases")).status());
  }

  @Test
  void aCaseNeedNotExpectTheHintAboutEdition2() throws IOException {
    write("cases/a.markup", "```\na");
    write("cases/a.diagnostics", "");

    assertEquals(0, Run.markup("test", "--strict", at("cases")).status());
  }

  @Test
  void theToolsSeeTheSpellings() throws IOException {
    write("cases/a.markup", "a");

    assertTrue(
        Run.piping("==a==", "grammar", "tokens", "--grammar", grammar)
            .out()
            .startsWith("MARK_OPEN 1:1"));
    assertTrue(
        Run.markup("grammar", "coverage", "--grammar", grammar, at("cases"))
            .out()
            .contains("no case reaches the token MARK_OPEN"));
  }

  @Test
  void renamingARuleChangesNoCase() throws IOException {
    replace("g/MarkupParser.g4", "paragraph", "prose");
    write("cases/a.markup", "a");

    assertEquals(0, Run.markup("grammar", "check", "--grammar", grammar, at("cases")).status());
  }

  @Test
  void grammarsAreReadHoweverTheyAreSaved() throws IOException {
    for (String file : List.of("g/MarkupTokens.g4", "g/MarkupParser.g4")) {
      write(file, "\ufeff" + read(file).replace("\n", " \r\n"));
    }

    assertEquals(new Run(0, MARKED, ""), Run.piping("==a==", "--grammar", grammar));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
          MarkupTokens ~ '==' ; ~ '==' ) ;       ~ syntax error
          MarkupTokens ~ '==' ; ~ '='* ;         ~ empty string
          MarkupTokens ~ '==' ; ~ '[' ;          ~ hides the built-in LINK_OPEN
          MarkupTokens ~ '==' ; ~ '=\\n=' ;      ~ can match nothing
          MarkupTokens ~ '==' ; ~ '==' -> skip ; ~ lexer command
          MarkupParser ~ # mark ~ nothing # mark ~ undefined rule: nothing
          """)
  void aMistakeIsReportedBeforeAnyDocumentIsRead(
      String name, String text, String mistake, String words) throws IOException {
    String file = "g/" + name + ".g4";
    long line = read(file).substring(0, read(file).indexOf(text)).lines().count();
    replace(file, text, mistake);

    for (String command : List.of("check", "fmt", "test", "--recover")) {
      Run run = Run.markup(command, "--grammar", grammar, at("missing.markup"));

      assertEquals(List.of(1, ""), List.of(run.status(), run.out()), run.err());
      assertTrue(run.err().startsWith(at(file) + ":" + line + ":"), run.err());
      assertTrue(run.err().contains(words) && !run.err().contains("missing.markup"), run.err());
    }
  }

  @Test
  void aMalformedTagIsAnError() throws IOException {
    replace("g/MarkupParser.g4", "<blockquote>", "<aside class=quote>");

    assertTrue(
        Run.piping("a", "--grammar", grammar)
            .err()
            .contains("rule quote starts with a malformed tag"));
  }

  @Test
  void javaInAGrammarNeverRuns() throws IOException {
    replace("g/MarkupParser.g4", "MARK_CLOSE", "{System.exit(3);} MARK_CLOSE");

    Run run = Run.piping("==a==", "--grammar", grammar);

    assertEquals(List.of(0, MARKED), List.of(run.status(), run.out()));
    assertTrue(run.err().contains("[doubtful-grammar]"), run.err());
  }

  @Test
  void wrongUseIsExplained() throws IOException {
    assertTrue(
        Run.piping("a", "-f", "markless", "--grammar", grammar).err().contains("is for markup"));
    assertEquals(2, Run.piping("a", "--grammar", at("none.g4")).status());
    assertEquals(2, Run.piping("a", "--edition", "3").status());
    assertEquals(2, Run.piping("a", "--grammar", grammar, "-o", at("g/MarkupTokens.g4")).status());
    assertEquals(
        List.of("1 bad-config"),
        Run.piping("a", "--config", write("a.toml", "edition = 3")).rows());
  }

  @ParameterizedTest
  @CsvSource({
    "'', name a tool",
    "parse, there is no tool 'parse'",
    "tokens -f json, json is read by a library",
    "tree -o a.png, writes a .svg file",
    "tree a b, takes one document",
    "check -o a.txt, only tree and diagram take -o",
    "check A.g4, name a grammar with --grammar",
    "check --grammar none.g4, cannot read it: no such file",
    "coverage, needs a folder"
  })
  void wrongUseOfAToolIsExplained(String arguments, String words) {
    Run run = Run.markup((Object[]) ("grammar " + arguments).split(" "));
    assertEquals(2, run.status());
    assertTrue(run.err().contains(words), run.err());
  }

  private void replace(String file, String text, String replacement) throws IOException {
    assertTrue(read(file).contains(text), text);
    write(file, read(file).replace(text, replacement));
  }
}
