package dev.markup.cli;

import static dev.markup.cli.Run.markup;
import static dev.markup.cli.Run.piping;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertTest extends TempFolderFixture {
  private static final String XML = "<body><p>a</p></body>\n";

  @Test
  void standardInputIsTheDefault() {
    assertEquals(new Run(0, XML, ""), piping("a"));
    assertEquals(new Run(0, XML, ""), piping("a", "-", "-o", "-"));
  }

  @Test
  void extensionsChooseFormatsAndFlagsOverrideThem() throws IOException {
    markup(write("a.XML", XML), "-o", at("a.json"));
    assertEquals("[\"body\",[\"p\",\"a\"]]\n", read("a.json"));
    markup(at("a.json"), "-o", at("a.unknown"));
    assertEquals(XML, read("a.unknown"));
    markup(write("b.json", "a"), "--from", "markup", "--to", "sexp", "-o", at("b.xml"));
    assertEquals("(:body (:p \"a\"))\n", read("b.xml"));
  }

  @Test
  void severalInputsMakeOneDocumentAndKeepTheirOwnSettings() throws IOException {
    Run run =
        piping(
            "\\x{b}",
            write("1.txt", "-*- subdocs: x\n\\x{a}"),
            "-",
            write("3.json", "[\"body\",[\"hr\"]]"),
            write("4.xml", "<body id='d'/>"));
    assertEquals(
        "<body><p><x><p>a</p></x></p><p><x>b</x></p><hr/><body id=\"d\"/></body>\n", run.out());
  }

  @Test
  void standardOutputStopsAtTheFirstErrorButAllErrorsAreShown() {
    Run run = piping("a\n\n\\i{b\n\nc\n\n\\b{d");
    assertEquals(1, run.status());
    assertEquals("<body><p>a</p>", run.out());
    assertEquals(List.of("3 unclosed-tag", "7 unclosed-tag"), run.rows());
  }

  @Test
  void anErrorLeavesTheOldFileUnlessRecovering() throws IOException {
    write("out.xml", "old");
    assertEquals(1, piping("a\n\n".repeat(50_000) + "\\i{b", "-o", at("out.xml")).status());
    assertEquals("old", read("out.xml"));
    assertEquals(1, piping("\\i{b", "--recover", "-o", at("out.xml")).status());
    assertEquals("<body><p><i>b</i></p></body>\n", read("out.xml"));
    assertEquals(List.of("out.xml"), files());
  }

  @Test
  void aPartialDocumentIsNotRecovered() throws IOException {
    Path out = write("out.xml", "old");
    assertEquals(
        1, piping("a\n\nb\n\nlong", "--max-block-size=3", "--recover", "-o", out).status());
    assertEquals(1, piping(new byte[64], "--recover", "-o", out).status());
    assertEquals(2, piping("a", "-", at("missing"), "--recover", "-o", out).status());
    assertEquals("old", read("out.xml"));
  }

  @Test
  void strictTurnsTheWarningsOfReaderAndWriterIntoErrors() throws IOException {
    for (String doubtful : List.of("a }", "a \7")) {
      assertEquals(0, piping(doubtful).status());
      Run run = piping(doubtful, "--strict", "-o", at("out.xml"));
      assertEquals(1, run.status());
      assertTrue(run.err().startsWith("<stdin>:1:3: error: "), run.err());
    }
    assertEquals(List.of(), files());
  }

  @Test
  void filesThatCannotBeUsedAreOneLineEach() {
    assertEquals(
        new Run(2, "", at("no.txt") + ": error: cannot read it: no such file [cannot-read]\n"),
        markup(at("no.txt")));
    Path out = at("no/a.xml");
    assertEquals(
        new Run(2, "", out + ": error: cannot write it: no such folder [cannot-write]\n"),
        piping("a", "-o", out));
    assertEquals(2, piping("a", "-o", folder).status());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOutputNeverOverwritesAnInput() throws IOException {
    Path input = write("a.xml", XML);
    Path soft = Files.createSymbolicLink(at("soft.xml"), input);
    Path hard = Files.createLink(at("hard.xml"), input);
    for (Path output : List.of(input, at("./a.xml"), soft, hard)) {
      Run run = markup(input, "-t", "json", "-o", output);
      assertEquals(2, run.status());
      assertTrue(run.err().contains("would overwrite the input"), run.err());
    }
    assertEquals(2, markup(input, "-d", folder).status());
    assertEquals(XML, read("a.xml"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsLinksAndPermissions() throws IOException {
    var permissions = PosixFilePermissions.fromString("rw-r-----");
    Path real = Files.setPosixFilePermissions(write("real.xml", "old"), permissions);
    Path link = Files.createSymbolicLink(at("link.xml"), real.getFileName());
    piping("a", "-o", link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals(XML, read("real.xml"));
    assertEquals(permissions, Files.getPosixFilePermissions(real));
  }

  @Test
  void aForgottenOutputNameDoesNotOverwriteAChapter() throws IOException {
    Path first = write("ch1.txt", "one");
    Path second = write("ch2.txt", "a");
    assertEquals(2, markup("-o", first, second).status());
    assertEquals("one", read("ch1.txt"));
    assertEquals(0, markup("-o", first, second, "--to", "xml").status());
    assertEquals(0, markup("-o", first, second).status());
    assertEquals(XML, read("ch1.txt"));
  }

  @Test
  void aRaisedDepthGetsTheStackThatItNeeds() {
    Run run = piping("\\note{".repeat(20_000) + "}".repeat(20_000), "--max-depth", 20_000);
    assertEquals("", run.err());
    assertTrue(run.out().contains("<note/>"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --strcit             | unknown option --strcit; try --strict
          -t yaml              | there is no output format 'yaml'; use xml, json, sexp
          -f yaml              | there is no input format 'yaml'
          --encoding klingon   | there is no encoding 'klingon'
          --max-depth 0        | a limit must be at least 1
          --max-block-size big | takes a size
          --diagnostics xml    | --diagnostics
          --width wide         | --width takes a whole number
          --max                | try --max-depth or --max-block-size
          -output=a.html       | unknown option -output; try --output
          -x                   | unknown option -x
          --toc=no             | --toc takes no value
          -o                   | --output needs its FILE
          -o --toc             | --output needs its FILE, but --toc follows
          -o a -d b            | not both
          -d out               | so it needs files
          - -                  | only once
          -o book.docx         | no output format matches the extension of book.docx
          -o new/              | use -d
          --strict check       | put check before
          --subdocs note{}     | no backslash or braces
          grammar/             | is a folder
          """)
  void wrongUsageSaysWhatIsWrong(String arguments, String explanation) {
    Run run = markup((Object[]) arguments.split(" "));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().startsWith("markup: ") && run.err().contains(explanation), run.err());
  }

  @Test
  void helpAndVersion() {
    assertTrue(markup("--help").out().contains("Examples:"));
    assertTrue(markup("--version").out().matches("markup \\d+\\.\\d+\\.\\d+\\R"));
    Run check = markup("check", "-h");
    assertTrue(check.out().startsWith("Usage: markup check"));
    assertFalse(check.out().contains("--output"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-t sexp",
        "-tsexp",
        "-t=sexp",
        "--to sexp",
        "--to=sexp",
        "-t xml -t sexp",
        "- -t sexp",
        "-t sexp -- -"
      })
  void aValueCanBeGivenInEachUsualWay(String arguments) {
    assertEquals(
        new Run(0, "(:body (:p \"a\"))\n", ""), Run.piping("a", (Object[]) arguments.split(" ")));
  }

  @ParameterizedTest
  @CsvSource({
    "help, try --help",
    "version, try --version",
    "chek, try check",
    "format, try fmt",
    "voyage, no such file"
  })
  void aMisspeltCommandGetsAHint(String word, String hint) {
    Run run = Run.markup(word);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(hint), run.err());
  }

  @ParameterizedTest
  @CsvSource({"a.pfd, 2", "a.HTLM, 2", "a.ext, 0", "a.xml, 0"})
  void aMistypedExtensionIsNotTakenForXml(String output, int status) {
    assertEquals(status, Run.piping("a", "-o", at(output)).status());
  }
}
