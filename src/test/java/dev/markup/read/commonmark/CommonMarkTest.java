package dev.markup.read.commonmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.DocumentReader;
import dev.markup.Markup;
import dev.markup.Samples;
import dev.markup.TreeChecks;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonMarkTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '´',
      textBlock =
          """
          commonmark ¦ - a⏎  - b⏎    - c ¦ ul[li["a", ul[li["b", ul[li["c"]]]]]] ¦
          commonmark ¦ 0) a⏎⏎1) b ¦ ol{start=0}[li[p["a"]], li[p["b"]]] ¦
          commonmark ¦ ~~a~~ $b$ ![c *d*](e "f") ¦ p["~~a~~ $b$ ", img{src=e, title=f, alt=c d}[]] ¦
          commonmark ¦ ```rust,ignore⏎a ¦ pre{language=rust, options=ignore}["a"] ¦ 1 unclosed-code-block
          commonmark ¦ a⏎⏎[b]: c⏎[//]: # (d) ¦ p["a"] ¦ 3 unused-definition
          gfm ¦ ~~a~~ www.example.org ¦ p[s["a"], " ", link{href=http://www.example.org}["www.example.org"]] ¦
          gfm ¦ - [x] a ¦ ul[li[span{class=checkbox}["☑"], " a"]] ¦
          gfm ¦ a[^B]⏎⏎[^b]: c ¦ p["a", note_ref{name=b}[]], note_def{name=b}[p["c"]] ¦
          gfm ¦ > [!NOTE]⏎> a⏎⏎> [!tip]⏎>⏎> b⏎⏎> [!NOTE] c ¦ info[p["a"]], tip[p["b"]], blockquote[p["[!NOTE] c"]] ¦
          gfm ¦ $a_b$ $`c$`$ $5 or $6 `$` ¦ p[math["a_b"], " ", math["c$"], " $5 or $6 ", code["$"]] ¦
          gfm ¦ $$⏎- a⏎$$⏎b⏎⏎$$c$$⏎⏎```math⏎d⏎``` ¦ math{display=block}["- a"], p["b"], math{display=block}["c"], math{display=block}["d"] ¦
          gfm ¦ ##\u00a0a ¦ p["##\u00a0a"] ¦ 1 marker-without-space
          commonmark ¦ a⏎1.\u00a0b ¦ p["a 1.\u00a0b"] ¦ 2 marker-without-space
          commonmark ¦ \\-\u00a0a #\u00a0b ¦ p["-\u00a0a #\u00a0b"] ¦
          gfm ¦ $HOME/$USER ¦ p["$HOME/$USER"] ¦
          gfm ¦ a[^b] `[^c]` \\[^d] ¦ p["a[^b] ", code["[^c]"], " [^d]"] ¦ 1 undefined-note
          gfm ¦ $$⏎a ¦ math{display=block}["a"] ¦ 1 unclosed-formula
          gfm ¦ # A & b⏎# `--c`⏎# A & b⏎# a--b-1⏎# 🚀 น้ำ ¦ h1{id=a--b}["A & b"], h1{id=--c}[code["--c"]], h1{id=a--b-1}["A & b"], h1{id=a--b-1-1}["a--b-1"], h1{id=-น้ำ}["🚀 น้ำ"] ¦
          gfm ¦ | a |⏎|--:|⏎| `b \\| c` | d | ¦ table[thead[tr[th{align=right}["a"]]], tbody[tr[td{align=right}[code["b | c"]], td["d"]]]] ¦ 3 ragged-row
          gfm ¦ a|b⏎-|-⏎c||d \\| e ¦ table[thead[tr[th["a"], th["b"]]], tbody[tr[td["c"], td[], td["d | e"]]]] ¦ 3 ragged-row
          gfm ¦ |⏎|-|⏎|a| ¦ table[thead[tr[]], tbody[tr[td["a"]]]] ¦ 3 ragged-row
          gfm ¦ ---⏎title: 1.10⏎author: [a, {name: b}]⏎...⏎c ¦ meta{name=title, format=yaml}["1.10"], meta{name=author, format=yaml}["a"], meta{name=author.name, format=yaml}["b"], p["c"] ¦
          commonmark ¦ ---⏎a: b⏎c: d: e⏎---⏎f ¦ pre{language=yaml}["a: b⏎c: d: e"], p["f"] ¦ 3 front-matter
          commonmark ¦ ---⏎a: b ¦ hr[], p["a: b"] ¦ 1 front-matter
          commonmark ¦ ---⏎a⏎--- ¦ hr[], h2["a"] ¦
          commonmark ¦ ---⏎a: &a [*a]⏎--- ¦ pre{language=yaml}["a: &a [*a]"] ¦ 2 nesting-limit
          markdown-extra ¦ ---⏎lang: de⏎---⏎a ¦ meta{name=lang, format=yaml}["de"], p["a"] ¦
          markdown-extra ¦ ![a](b){width="2in"} ¦ p[img{src=b, width=2in, alt=a}[]] ¦
          markdown-extra ¦ `~~a~~`⏎⏎~~b~~⏎⏎- [x] c ¦ p[code["~~a~~"]], p["~~b~~"], ul[li["[x] c"]] ¦ 3 needs-gfm
          """)
  void reads(String format, String text, String tree, String diagnostic) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      Document document =
          Markup.reader(format, ReadOptions.defaults().withEdition(2))
              .readString("\ufeff" + text.replace("⏎", lineEnd));

      assertEquals("body[" + tree.replace("⏎", "\n") + "]", document.tree().toString());
      assertEquals(
          diagnostic == null ? List.of() : List.of(diagnostic),
          document.diagnostics().stream()
              .map(found -> found.range().line() + " " + found.code().id())
              .toList());
    }
  }

  @Test
  void rangesCountLinesAndCodePoints() {
    Element tree = Markup.reader("gfm").readString("a.md", "---\na: b\n---\n> 🦉 *c*").tree();

    assertEquals(new Range("a.md", 4, 5, 4, 8), tree.findAll("em").get(0).range());
  }

  @Test
  void whatAliasesAndLinksCopyMeetsTheSizeLimit() {
    StringBuilder yaml = new StringBuilder("---\na0: &a0 b\n");
    for (int i = 1; i < 40; i++) {
      yaml.append("a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(i, i - 1));
    }
    DocumentReader reader =
        Markup.reader(
            "gfm",
            ReadOptions.defaults().withLimits(Limits.defaults().withMaxDocumentSize(100_000)));

    for (String text : List.of(yaml + "---", "[a] ".repeat(200) + "\n\n[a]: " + "b".repeat(1000))) {
      assertEquals(List.of(Code.DOCUMENT_SIZE_LIMIT), TreeChecks.codes(reader.readString(text)));
    }
  }

  @Test
  void deepYamlMeetsTheDepthLimit() {
    Document document = Markup.reader("gfm").readString("---\na: " + "[".repeat(100_000) + "\n---");

    assertEquals(List.of(Code.NESTING_LIMIT), TreeChecks.codes(document));
  }

  @Provide
  Arbitrary<String> documents() {
    return Samples.madeOf(
        List.of(
            "W",
            "W ",
            "W",
            "\n",
            "\n\n",
            "> ",
            "- ",
            "  ",
            "\t",
            "# ",
            "*",
            "~~",
            "`",
            "```",
            "$",
            "$$",
            "|",
            "|-|\n",
            "[",
            "]",
            "[^",
            "- [x] ",
            "> [!TIP]\n",
            "<b>",
            "</b>",
            "<div>",
            "</div>",
            "<table><tr><td>",
            "<T>",
            "<title>",
            "<pre>",
            "<li>",
            "\\",
            "🦉"));
  }

  @Property(seed = "22", tries = 3000)
  void everyWordIsPublishedAndEveryRangeIsInside(@ForAll("documents") String text) {
    Document document = Markup.reader("gfm").readString(text);
    List<Diagnostic> diagnostics = new ArrayList<>(document.diagnostics());
    String page = Markup.writer("html").writeString(document.tree(), diagnostics::add);

    TreeChecks.assertRangesInside(document.tree(), diagnostics, text);
    assertTrue(Samples.words(document.tree().toString()).containsAll(Samples.words(text)), text);
    assertTrue(Samples.words(page).containsAll(Samples.words(document.tree().text())), text);
  }

  @Provide
  Arbitrary<String> tables() {
    return Samples.madeOf(
        List.of("W", "W", "|", "|", "|", "\\", " ", "\t", "\n", "\n|-|\n", "\n-|-\n", "\n> "));
  }

  @Property(seed = "23", tries = 3000)
  void aTableOfAnyShapeKeepsEachWordOnce(@ForAll("tables") String text) {
    Document document = Markup.reader("gfm").readString(text);

    TreeChecks.assertRangesInside(document.tree(), document.diagnostics(), text);
    assertEquals(Samples.words(text), Samples.words(document.tree().text()), text);
  }
}
