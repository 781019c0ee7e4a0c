package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoldenCommandTest extends TempFolderFixture {
  private static final Run ONE_PASSED = new Run(0, "1 passed, 0 failed\n", "");

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          <p>a</p><p>b <i>x</i></p>       ~ 3:6 ~ /p[2]/i[1]/text()[1] ~ "x"             ~ "c"
          <p>a</p><p>b <b>c</b></p>       ~ 3:3 ~ /p[2]/b[1]           ~ <b> containing "c" ~ <i> containing "c"
          <p>a</p><p>b<i>c</i></p>        ~ 3:1 ~ /p[2]/text()[1]      ~ "b"             ~ "b "
          <p>a</p>                        ~ 3:1 ~ /p[2]                ~ nothing         ~ <p> containing "b c"
          <p>a</p><p>b <i>c</i></p><hr/>  ~ 3:1 ~ /hr[1]               ~ <hr>            ~ nothing
          <p id="x">a</p><p>b <i>c</i></p>~ 1:1 ~ /p[1]/@id            ~ the attribute id~ nothing
          """)
  void aFailureShowsThePathBothSidesAndTheInputLine(
      String blocks, String place, String path, String expected, String actual) throws IOException {
    Path input = write("a.markup", "a\n\nb \\i{c}");
    write("a.xml", "<body>" + blocks + "</body>");
    String report =
        "%s:%s: the tree differs from a.xml at /body[1]%s\n  expected: %s\n  actual:   %s\n  line %s\n\n0 passed, 1 failed\n"
            .formatted(
                input,
                place,
                path,
                expected,
                actual,
                place.startsWith("1") ? "1: a" : "3: b \\i{c}");
    assertEquals(new Run(1, report, ""), test());
  }

  @Test
  void longTextIsQuotedAroundTheDifference() throws IOException {
    write("a.markup", "a".repeat(500) + "x" + "b".repeat(500));
    write("a.json", "[\"body\",[\"p\",\"" + "a".repeat(500) + "y" + "b".repeat(500) + "\"]]");
    assertTrue(
        test().out().matches("(?s).*expected: …\"a{30}yb{49}\"…\n  actual:   …\"a{30}xb{49}\"….*"));
  }

  @Test
  void serialisationDetailsAreIgnored() throws IOException {
    write("a.txt", "a<\\i{}");
    write(
        "a.xml",
        "\ufeff<?xml version='1.0'?>\r\n<!-- b --><body><p>&#97;<![CDATA[<]]><i></i></p></body>\r\n");
    write("a.json", "[ \"body\",\r\n  [\"p\", \"a\", \"<\", [\"i\"]] ]");
    assertEquals(ONE_PASSED, test());
  }

  @Test
  void layoutIsIgnoredOnlyOnRequestBesideTagsAndOutsidePre() throws IOException {
    write("a.markup", "a b\n\n   c");
    write("a.xml", "<body>\n  <p>\n    a b\n  </p>\n  <pre>c</pre>\n</body>");
    assertTrue(test().out().contains("--ignore-layout allows"));
    assertEquals(ONE_PASSED, test("--ignore-layout"));
    for (String spoiled : List.of("<p>a b</p><pre> c</pre>", "<p>a  b</p><pre>c</pre>")) {
      write("a.xml", "<body>" + spoiled + "</body>");
      assertEquals(1, test("--ignore-layout").status());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "a}, xml, <body><p>a}</p></body>, 0",
    "\\i{a, xml, <body><p><i>a</i></p></body>, 1",
    "\\i{a, error, '', 0",
    "a}, error, '', 1",
    "a}, diagnostics, '\ufeff# why\r\n 1\tunescaped-brace \r\n\r\n', 0",
    "a}, diagnostics, 2 unescaped-brace, 1",
    "a}, diagnostics, '1 unescaped-brace\n1 unescaped-brace', 1",
    "a}, diagnostics, '', 1",
    "a, xml, <body>, 1",
    "a, options, '', 1"
  })
  void eachKindOfExpectedFileHasItsRule(String input, String extension, String content, int status)
      throws IOException {
    write("a.markup", input);
    write("a." + extension, content);
    assertEquals(status, test().status());
  }

  @Test
  void aCasesOwnFlagsOverrideTheCommands() throws IOException {
    write("a.markup", "`a`\\x{b}");
    write("a.options", "# why\r\n--subdocs 'x, y'\r\n--recover");
    write("a.xml", "<body><p><code>a</code><x><p>b</p></x></p></body>");
    assertEquals(ONE_PASSED, test("--backticks"));
    assertEquals(1, test().status());
    write("a.options", "--no-such");
    assertTrue(test("--update").out().startsWith(at("a.options") + ": error: invalid options"));
  }

  @Test
  void positionsAreComparedIfACaseAsks() throws IOException {
    write("a.markup", "a");
    write("a.options", "--positions -t json");
    test("--update");
    assertEquals("[\"body\",[\"p\",{\"sourcepos\":\"1:1-1:2\"},\"a\"]]\n", read("a.json"));
    write("a.markup", "\na");
    assertTrue(test().out().contains("/body[1]/p[1]/@sourcepos"));
  }

  @Test
  void aCaseThatTestsNothingFails() throws IOException {
    write("fixtures/a.markup", "a");
    write("LICENSE", "");
    assertTrue(test().err().contains("[no-cases]"));
    assertEquals(1, test().status());
    write("renamed.xml", "<body/>");
    write("deep/new.markup", "a");
    Run run = test();
    assertTrue(
        run.out()
            .matches(
                "(?s).*new.markup: there is no expected.*renamed.xml: this is not an input.*0 passed, 2 failed\n"),
        run.out());
    assertEquals(2, Run.markup("test", at("missing")).status());
  }

  @Test
  void updateChangesWhatIsWrongListsItAndThenAllPass() throws IOException {
    write("broken.markup", "\\i{a");
    write("fixed.markup", "a");
    write("fixed.error", "");
    write("right.markup", "a}");
    write("right.json", "[\"body\", [\"p\", \"a}\"]]");
    write("stale.markup", "a");
    write("stale.json", "[");
    write("stale.diagnostics", "1 unclosed-tag # why");
    String list =
        """
        created broken.xml
        created broken.diagnostics
        created fixed.xml
        removed fixed.error
        updated stale.diagnostics
        updated stale.json
        1 passed, 3 updated, 0 failed
        """;
    Run run = test("--update");
    assertEquals(
        List.of(0, list), List.of(run.status(), run.out().replace(folder + File.separator, "")));
    assertEquals("1 unclosed-tag\n", read("broken.diagnostics"));
    assertEquals("# why\n", read("stale.diagnostics"));
    assertEquals("[\"body\", [\"p\", \"a}\"]]", read("right.json"));
    assertEquals(new Run(0, "4 passed, 0 failed\n", ""), test());
    assertEquals(1, test("--strict").status());
  }

  @Test
  void updateLeavesNoCaseTestingNothing() throws IOException {
    write("a.markup", "a");
    write("a.diagnostics", "1 unclosed-tag");
    test("--update");
    assertEquals("<body><p>a</p></body>\n", read("a.xml"));
    assertEquals(ONE_PASSED, Run.markup("test", at("a.xml")));
  }

  @Test
  void updateSkipsPartialDocumentsAndInputsThatShareAName() throws IOException {
    String tree = "<body><p>a</p><p>bbbbbbbbbbbb</p></body>";
    write("a.markup", "a\n\nbbbbbbbbbbbb");
    write("a.xml", tree);
    assertEquals(1, test("--update", "--max-block-size", "10").status());
    write("a.txt", "c");
    assertTrue(test("--update").out().endsWith("1 passed, 0 updated, 1 failed\n"));
    assertEquals(
        List.of(tree, List.of("a.markup", "a.txt", "a.xml")), List.of(read("a.xml"), files()));
  }

  @Test
  void aCaseThatCrashesIsNamedAndTheRestAreRun() throws IOException {
    write("a.markup", "\\i{".repeat(50_000) + "}".repeat(50_000));
    write("a.options", "--max-depth 50000");
    write("b.markup", "b");
    Run run = test("--update");
    assertTrue(run.err().startsWith(at("a.markup") + ": error: out of stack"), run.err());
    assertEquals("created " + at("b.xml") + "\n0 passed, 1 updated, 1 failed\n", run.out());
  }

  @Test
  void charactersThatLookAlikeAreToldApart() throws IOException {
    write("a.markup", "caf\u00e9");
    write("a.xml", "<body><p>cafe\u0301</p></body>");
    assertTrue(test().out().contains("with U+00E9 where they differ"));
  }

  private Run test(String... flags) {
    return Run.markup(Stream.concat(Stream.of("test", folder), Stream.of(flags)).toArray());
  }
}
