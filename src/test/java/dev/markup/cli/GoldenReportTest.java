package dev.markup.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.TreeChecks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

/** What a run of golden cases reports, and how a configuration applies to them. */
class GoldenReportTest extends TempFolderFixture {
  @Test
  void everyDifferenceHasItsPlaceAndAnInsertionIsOne() throws IOException {
    write("a.markup", "one\n\ntwo words\n\nthree\n\nfour\n\n\\i{five}\n\nsix");
    write("a.options", "--to html --fragment");
    write("a.xml", "");
    Run.markup("test", "--update", folder);
    write("a.markup", "new\n\none\n\nalso new\n\ntwo more words\n\nthree\n\nfour\n\n\\b{five}");

    assertEquals(
        List.of(
            "a.markup:1:1: the tree differs from a.xml at /body[1]/p[1]",
            "a.markup:5:1: the tree differs from a.xml at /body[1]/p[3]",
            "a.markup:7:1: the tree differs from a.xml at /body[1]/p[2]/text()[1]",
            "a.markup:13:1: the tree differs from a.xml at /body[1]/p[6]",
            "a.markup:13:1: the tree differs from a.xml at /body[1]/p[5]/i[1]",
            "a.html:1: the output differs from this line",
            "a.html:2: the output differs from this line",
            "a.html:2: the output differs from this line",
            "a.html:5: the output differs from this line",
            "a.html:6: the output differs from this line"),
        headlines(Run.markup("test", folder)));
    Run brief = Run.markup("test", "--max-differences", 2, folder);
    assertEquals(4, headlines(brief).size());
    assertTrue(brief.out().contains("  and 3 more; --max-differences 5 shows all\n"), brief.out());
  }

  @Test
  void anEditedParagraphIsFoundBesideAnInsertionAndARemoval() throws IOException {
    write("a.xml", "<body><p>the old tide</p><p>gone</p><p>end</p></body>");
    write("a.markup", "added\n\nthe new tide\n\nend");
    assertTrue(
        Run.markup("test", folder)
            .out()
            .contains("expected: \"the old tide\"\n  actual:   \"the new tide\""));
  }

  @Test
  void anyOneEditOfALongDocumentIsOneDifference() throws IOException {
    List<String> paragraphs =
        IntStream.range(0, 300).mapToObj(i -> i % 3 == 0 ? "same" : "word" + i).toList();
    write("a.markup", String.join("\n\n", paragraphs));
    Run.markup("test", "--update", folder);
    Random random = new Random(1);
    for (int i = 0; i < 30; i++) {
      List<String> edited = new ArrayList<>(paragraphs);
      int at = random.nextInt(edited.size());
      switch (i % 3) {
        case 0 -> edited.remove(at);
        case 1 -> edited.add(at, i % 2 == 0 ? "same" : "new");
        default -> edited.set(at, "changed");
      }
      write("a.markup", String.join("\n\n", edited));
      assertEquals(1, headlines(Run.markup("test", folder)).size());
    }
  }

  @Test
  void casesAreSelectedAndReportedInOrderAlsoAsXml() throws IOException {
    for (int i = 10; i < 40; i++) {
      write(
          "cases/c" + i + ".markup",
          (i == 11 ? "a \u0007" : "a <&> b").repeat(i % 2 == 0 ? 2000 : 1));
      write("cases/c" + i + ".xml", "<body><p>a &lt;&amp;&gt; b</p></body>");
    }
    Run run =
        Run.markup(
            "test",
            at("cases"),
            "--match",
            "cases/c1",
            "--match",
            "c2?.m*p",
            "--junit-xml",
            at("reports/golden.xml"));
    assertTrue(run.out().endsWith("9 passed, 11 failed\n"), run.out());
    assertEquals(headlines(run).stream().sorted().toList(), headlines(run));

    Element suite = TreeChecks.parseXml(read("reports/golden.xml")).getDocumentElement();
    assertEquals(
        List.of("20", "11", "0"),
        Stream.of("tests", "failures", "errors").map(suite::getAttribute).toList());
    Element first = (Element) suite.getElementsByTagName("testcase").item(0);
    assertEquals("c10.markup", first.getAttribute("name"));
    assertTrue(first.getTextContent().contains("expected: \"a <&> b\""), first.getTextContent());
    assertEquals(1, Run.markup("test", at("cases"), "--match", "none of them").status());
  }

  @Test
  void aConfigurationAppliesOnlyWhereItIsNamed() throws IOException {
    write("markup.toml", "subdocs = ['aside']");
    write("a.markup", "A\\aside{b\n\nc}");
    write("a.xml", "<body><p>A<aside><p>b</p><p>c</p></aside></p></body>");
    assertEquals(1, Run.markup("test", folder).status());
    assertEquals(0, Run.markup("test", "--config", at("markup.toml"), folder).status());
    write("a.options", "--config markup.toml");
    assertEquals(0, Run.markup("test", folder).status());
    write("markup.toml", "subdoc = 1");
    assertTrue(Run.markup("test", folder).out().contains("markup.toml:1:1: error"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "sources/"})
  void aWholeBookIsACase(String sources) throws IOException {
    write(sources + "markup.toml", "title = 'Log'\nchapters = ['one.markup', 'two.md']");
    write(sources + "one.markup", "* One\n\n[Two] [Three]");
    write(sources + "two.md", "# Two\n\nWords.");
    write("log.options", "--config " + sources + "markup.toml --to html");
    assertTrue(
        Run.markup("test", "--update", folder).out().endsWith("0 passed, 1 updated, 0 failed\n"));
    assertEquals(
        Run.markup(at(sources + "one.markup"), at(sources + "two.md"), "-t", "html").out(),
        read("log.html"));
    assertEquals(sources + "one.markup:3 undefined-link\n", read("log.diagnostics"));
    assertEquals(new Run(0, "1 passed, 0 failed\n", ""), Run.markup("test", at("log.html")));

    write(
        "log.xml",
        "<body><h1>One</h1><p><link>Two</link> <link>Three</link></p><h1>Two</h1><p>Other.</p></body>");
    assertEquals(
        List.of(sources + "two.md:3:1: the tree differs from log.xml at /body[1]/p[2]/text()[1]"),
        headlines(Run.markup("test", folder)));
  }

  @Test
  void aCaseThatExpectsADiagnosticOfBooksIsChecked() throws IOException {
    write("a.markup", "See [nowhere].");
    write("a.diagnostics", "1 undefined-link");
    assertEquals(0, Run.markup("test", folder).status());
    write("a.diagnostics", "");
    assertEquals(0, Run.markup("test", folder).status());
    write("a.diagnostics", "2 undefined-link");
    assertTrue(Run.markup("test", folder).out().contains("not expected: 1 undefined-link"));
  }

  private List<String> headlines(Run run) {
    return run.out()
        .replace(folder + "/", "")
        .lines()
        .filter(line -> line.contains(" differs from "))
        .toList();
  }
}
