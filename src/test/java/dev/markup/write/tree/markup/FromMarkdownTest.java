package dev.markup.write.tree.markup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.tree.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FromMarkdownTest {
  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "`[a](/u) [A](/u)\n# b` ¦ `[a] [A]\n\n[a] </u>\n\n* b`",
        "[a](/u) [a](/v) ¦ `[a] [a|a 2]\n\n[a] </u>\n[a 2] </v>`",
        "[*a*](/u>) ¦ `[\\em{a}]\n\n[a] </u%3E>`",
        "[![a b](c.png)](/u) ¦ `[\\img{c.png\\alt{a b}}|a b]\n\n[a b] </u>`",
        "<http://a.b> <c@d.e> ¦ \\url{http://a.b} \\email{c@d.e}",
        "`# a {#b}\n[c](#b)` ¦ `* a\\label{b}\n\n[c|#b]`",
        "2<sup>8</sup> <del>a</del> ¦ 2\\sup{8} \\s{a}",
        "`a[^1]\n\n[^1]: b[^2]\n[^2]: c` ¦ a\\note{b\\note{c}}"
      })
  void constructsAreRewrittenInMarkupSyntax(String markdown, String markup) {
    assertEquals(markup + "\n", toMarkup(markdown));
    assertEquals(List.of(), warnings);
    assertEquals(toHtml("markdown-extra", markdown), toHtml("markup", markup));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "`a[^1] b[^1]\n\n[^1]: c` ¦ a\\note{c} b\\note{c} ¦ unwritable-element",
        "`a[^1]\n\n[^1]: b[^1]` ¦ a\\note{b\\[^1]} ¦ unwritable-element",
        "[^1]: a ¦ `## comment\n\nNote 1:\n\na\n\n##.` ¦ unwritable-element",
        "`* a\n\nb\n\n* c` ¦ `  - a\n\nb\n\n  - c` ¦ unwritable-element",
        "`*[A]: b\nA A` ¦ \\abbr{A} \\abbr{A} ¦ unwritable-attribute",
        "a<script>b</script> ¦ a ¦ raw-left-out",
        "`~~~ a\nb\n~~~\nc\n~~~ d\ne\n~~~` ¦ `   b\n\nc\n\n   e` ¦ unwritable-attribute"
      })
  void whatMarkupCannotExpressGetsOneWarning(String markdown, String markup, String code) {
    assertEquals(markup + "\n", toMarkup(markdown));
    assertEquals(List.of(code), warnings);
  }

  @Test
  void notesThatEachReferTwiceToTheNextStaySmallAndReadBack() {
    StringBuilder markdown = new StringBuilder("a[^0]\n\n");
    IntStream.range(0, 1000)
        .forEach(n -> markdown.append("[^%d]: b[^%d][^%<d]\n".formatted(n, n + 1)));
    String markup = toMarkup(markdown.toString());
    assertTrue(markup.length() < 10 * markdown.length());
    assertEquals(List.of(), Markup.reader().readString(markup).diagnostics());
  }

  private String toMarkup(String markdown) {
    Element tree = Markup.reader("markdown-extra").readString(markdown).tree();
    return Markup.writer("markup").writeString(tree, found -> warnings.add(found.code().id()));
  }

  private static String toHtml(String format, String text) {
    return Markup.writer("html")
        .writeString(Markup.reader(format).readString(text).tree(), found -> {});
  }
}
