package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.TreeChecks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarToolsTest extends TempFolderFixture {
  private static final String PARAGRAPH = "inline+ END";

  @Test
  void tokensHavePositionsAndAreIndentedByDepth() {
    String tokens =
        """
        INDENT 1:3
          TEXT 1:3 "a↵  "
          SPAN_OPEN 2:3 "\\i{"
            TEXT 2:6 "␛"
          TAG_CLOSE 2:7 "}"
          END 2:8
        DEDENT 2:8
        EOF 2:8
        """;
    assertEquals(new Run(0, tokens, ""), Run.piping("  a\n  \\i{\033}", "grammar", "tokens"));
  }

  @Test
  void aTightItemIsIndentedToo() {
    String rows = Run.piping("- a", "grammar", "tokens", "-f", "markdown-extra").out();
    assertTrue(
        rows.contains("\n  TIGHT_INDENT 1:2\n    TEXT 1:3 \"a\"\n    END 1:4\n  DEDENT"), rows);
  }

  @Test
  void aDocumentWithErrorsShowsItsRepairedTokens() {
    Run run = Run.piping("\\i{a", "grammar", "tokens");
    assertEquals(List.of(1, List.of("1 unclosed-tag")), List.of(run.status(), run.rows()));
    assertTrue(run.out().contains("\nTAG_CLOSE 1:5\n"), run.out());
  }

  @Test
  void theTreeNamesRulesAndLabels() {
    String tree =
        """
        document
          block
            paragraph
              inline # text
                TEXT 1:1 "a"
              END 1:2
          EOF 1:2
        """;
    assertEquals(new Run(0, tree, ""), Run.piping("a", "grammar", "tree"));
  }

  @Test
  void anEditedGrammarIsUsedHoweverItIsNumberedNamedAndSaved() throws IOException {
    String edited = Files.readString(edit("// Blocks", "tokens { FIRST }", "paragraph", "prose"));
    Files.writeString(at("copy.g4"), edited.replace("\n", "\r\n"), UTF_16);
    String built = Run.piping("  a", "grammar", "tree").out();
    assertEquals(
        new Run(0, built.replace("paragraph", "prose"), ""),
        Run.piping("  a", "grammar", "tree", "--grammar", at("copy.g4")));
  }

  @Test
  void picturesAreWellFormedAndKeepTextAsText() throws IOException {
    assertEquals(
        new Run(0, "", ""), Run.piping("<b>&\" %s\1", "grammar", "tree", "-o", at("t.svg")));
    String shown = TreeChecks.parseXml(read("t.svg")).getDocumentElement().getTextContent();
    assertTrue(shown.contains("\"<b>&\" %s\ufffd\""), shown);
  }

  @Test
  void thePageHasEachRuleAndTokenWithItsCommentAndNoDeadLink() throws IOException {
    Run.markup("grammar", "diagram", "-o", at("built.html"));
    String page = read("built.html");
    assertTrue(page.contains("<h2>Indented sections</h2>\n<h3 id=\"indentedSection\">"), page);
    assertTrue(
        page.contains(
            "<dt id=\"BLANK\">BLANK</dt>\n<dd>\n<p>One or more blank lines in a row.</p>"));
    for (String target : matches("href=\"#([^\"]*)", page)) {
      assertTrue(page.contains(" id=\"" + target + "\""), target);
    }
    List<String> diagrams = matches("(?s)(<svg .*?</svg>)", page);
    String spellings = Files.readString(Path.of("grammar/MarkupTokens.g4"));
    assertEquals(
        matches("(?m)^([a-z]\\w*$|[\\w ]+ : )", builtGrammar() + spellings).stream()
            .filter(name -> !name.startsWith(" "))
            .count(),
        diagrams.size());
    assertTrue(page.contains("<h2>Spellings in the mode INLINE</h2>\n<h3 id=\"SPAN_OPEN\">"), page);
    diagrams.forEach(TreeChecks::parseXml);
  }

  @Test
  void commentsStayTextAndLabelsOfElementsAreLeftOut() throws IOException {
    Path grammar =
        edit("/** <p> */", "// <script>\n// %s", PARAGRAPH, "first=inline (~END | END URL)*? END");
    String page = Run.markup("grammar", "diagram", "--grammar", grammar).out();
    assertTrue(page.contains("<p>&lt;script&gt;\n%s</p>"), page);
    assertTrue(page.contains("aria-label=\"paragraph: inline (~END | END URL)* END\""), page);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          inlin+ END             ~ bad-grammar      ~ undefined rule: inlin
          inline+ END )          ~ bad-grammar      ~ syntax error
          inline+ END FINISH?    ~ doubtful-grammar ~ implicit definition of token FINISH
          inline+ END {go();}    ~ doubtful-grammar ~ runs no Java
          inline+ TEXT? END      ~ not-ll1          ~ paragraph, inline+ is not LL(1): more than one alternative can start with TEXT
          inline+ END BLANK?     ~ not-ll1          ~ paragraph, BLANK? is not LL(1)
          inline+ END BLANK*     ~ not-ll1          ~ paragraph, BLANK* is not LL(1)
          TEXT END | inline+ END ~ not-ll1          ~ paragraph, the choice of an alternative is not LL(1)
          paragraph END | TEXT   ~ not-ll1          ~ in the rule paragraph
          inline+ (END | END)    ~ not-ll1          ~ (END | END) is not LL(1)
          inline+ END; lost: END ~ unreachable-rule ~ the rule lost cannot be reached from document
          """)
  void checkReportsAProblemOnItsLine(String rule, String code, String words) throws IOException {
    Run run = Run.markup("grammar", "check", "--grammar", edit(PARAGRAPH, rule));
    assertEquals(1, run.status());
    int line = lineOf(PARAGRAPH);
    // What ANTLR has rewritten is placed at its rule's name.
    assertTrue(
        run.rows().contains(line + " " + code)
            || rule.startsWith("paragraph") && run.rows().contains(line - 1 + " " + code),
        run.err());
    assertTrue(run.err().startsWith(at("Edited.g4") + ":") && run.err().contains(words), run.err());
  }

  @Test
  void checkComparesTheTokensWithTheRulesAndTheLexer() throws IOException {
    Path grammar = edit("// Blocks", "tokens { SPARE, ADDRESS }", ": URL", ": ADDRESS");

    Run run = Run.markup("grammar", "check", "--grammar", grammar);

    assertEquals(
        List.of(lineOf("// Blocks") + " unused-token", lineOf("// Blocks") + " unmatched-token"),
        run.rows().subList(0, 2));
    assertTrue(
        run.err().matches("(?s).*MarkupTokens.g4:\\d+:1: [^\n]*uses the token URL.*"), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "parser grammar A;",
        "parser grammar A; import B; a: EOF;",
        "grammar A; a: 'b';",
        "lexer grammar A; B: 'b';",
        "parser grammar A; a: b; b: a;",
        "\0\0\0\0"
      })
  void anUnusableGrammarIsAnErrorInEveryTool(String text) throws IOException {
    for (String tool : List.of("tree", "check", "diagram")) {
      Run run = Run.piping("a", "grammar", tool, "--grammar", write("A.g4", text));
      assertEquals(List.of(1, ""), List.of(run.status(), run.out()), run.err());
      assertTrue(run.err().startsWith(at("A.g4") + ":1:"), run.err());
    }
  }

  @Test
  void checkListsTheCasesThatAnEditChanges() throws IOException {
    write("cases/same.markup", "a");
    write("cases/changed.markup", "a\n\n* b");
    write("cases/rejected.markup", "* `b`");
    write("cases/rejected.options", "--backticks");
    write("cases/fixtures/left-out.markup", "* \\i{b}");
    Run run =
        Run.markup(
            "grammar",
            "check",
            "--grammar",
            edit("HEADER inline* END", "HEADER TEXT END"),
            at("cases"));
    assertEquals(
        new Run(
            1,
            "Cases: 1 unchanged, 1 parsed differently, 1 rejected\nGrammar: clean\n",
            at("cases/changed.markup")
                + ":3:3: error: this input is parsed differently: it has TEXT in header, where it had inline # text in header [changed-parse]\n"
                + at("cases/rejected.markup")
                + ":1:3: error: this input is rejected: the rule header does not accept CODE_OPEN here; it expects TEXT [rejected-input]\n"),
        run);
  }

  @Test
  void checkClaimsNoComparisonThatItDidNotMake() throws IOException {
    write("cases/a.markup", "a");
    assertTrue(
        Run.markup("grammar", "check", "--grammar", edit(), at("cases"))
            .out()
            .contains("no edit to compare"));
    write("cases/a.options", "--from xml");
    assertTrue(Run.markup("grammar", "check", at("cases")).err().contains("[no-cases]"));
  }

  @Test
  void checkReportsAMissingEofButNotTheDecisionsOfAnUnreachableRule() throws IOException {
    Run run =
        Run.markup("grammar", "check", "--grammar", edit(" EOF\n", " END; lost: TEXT lost?\n"));
    assertEquals(
        List.of("doubtful-grammar", "unreachable-rule"),
        run.rows().stream().map(row -> row.split(" ")[1]).toList());
  }

  @Test
  void aStartRuleThatStopsEarlyRejectsTheRest() throws IOException {
    Run run =
        Run.piping(
            "a\n\nb",
            "grammar",
            "tree",
            "--grammar",
            edit("(modeLine | block | BLANK)* EOF", "block"));
    assertEquals(List.of(1, List.of("2 rejected-input")), List.of(run.status(), run.rows()));
  }

  @Test
  void coverageNamesOnlyTheOutermostUncoveredParts() throws IOException {
    write("cases/a.mess", "a");
    Path grammar =
        write(
            "A.g4",
            "parser grammar A; tokens {TEXT, CODE, END, BLANK}\na: (TEXT | CODE) END BLANK? (b | ) EOF;\nb: END END*;");
    String report =
        """
        A:2:12: no case reaches CODE in the rule a
        A:2:22: no case reaches BLANK? in the rule a
        A:2:30: no case reaches b in the rule a
        A:3:1: no case reaches the rule b
        3 of 8 rules and alternatives are reached: 37%
        """
            .replace("A:", grammar + ":");
    assertEquals(
        new Run(0, report, ""),
        Run.markup("grammar", "coverage", "-f", "markless", "--grammar", grammar, at("cases")));
    assertEquals(
        new Run(1, report, ""),
        Run.markup(
            "grammar",
            "coverage",
            "--strict",
            "-f",
            "markless",
            "--grammar",
            grammar,
            at("cases")));
  }

  /** Writes a copy of the grammar with some pairs of old and new text. */
  private Path edit(String... changes) throws IOException {
    String text = builtGrammar();
    for (int i = 0; i < changes.length; i += 2) {
      assertTrue(text.contains(changes[i]), changes[i]);
      text = text.replace(changes[i], changes[i + 1]);
    }
    return write("Edited.g4", text);
  }

  private static int lineOf(String text) throws IOException {
    return (int) builtGrammar().substring(0, builtGrammar().indexOf(text) + 1).lines().count();
  }

  private static String builtGrammar() throws IOException {
    return Files.readString(Path.of("grammar/MarkupParser.g4"));
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
