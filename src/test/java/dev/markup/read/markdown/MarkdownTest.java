package dev.markup.read.markdown;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.Samples;
import dev.markup.TreeChecks;
import dev.markup.diagnostic.Code;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  private static final int MANY = 100_000;
  private static final List<String> FRAGMENTS =
      List.of(
          ("W¦W¦W ¦ W¦\n¦\n¦\n¦\n\n¦\n\n¦\r\n¦ ¦  ¦\n  ¦\n    ¦\n\t¦* ¦\n* ¦\n- ¦\n1. ¦> ¦\n>¦\n# ¦#¦\n---¦\n===\n"
                  + "¦\n: ¦|¦\n-|:-\n¦\n```\n¦\n~~~ x\n¦\n~~~\n¦`¦``¦*¦**¦***¦_¦__¦[¦]¦![¦](u)¦](¦)¦ \"¦\")¦[r]¦[]"
                  + "¦\n[r]: u\n¦[^n]¦\n[^n]: ¦\n*[AB]: c\n¦ AB ¦ {#i .c}¦\\¦&amp;¦&¦<¦>¦<b>¦<div>¦</div>¦<hr>"
                  + "¦<div markdown=1>¦<p markdown=1>¦</p>¦<!--¦-->¦<script>¦</script>¦<http://a.b>¦é¦🦉¦\u00a0¦\ufeff")
              .split("¦"));

  @Provide
  Arbitrary<String> documents() {
    return Samples.madeOf(FRAGMENTS);
  }

  @Property(seed = "20040309", tries = 30_000)
  void anyInputKeepsItsWords(
      @ForAll("documents") String input, @ForAll @IntRange(min = 1, max = 12) int depth) {
    ReadOptions options = ReadOptions.defaults().withLimits(Limits.defaults().withMaxDepth(depth));
    Document document = Markup.reader("markdown-extra", options).readString(input);
    List<Code> codes = TreeChecks.codes(document);
    assertEquals(codes.contains(Code.NESTING_LIMIT), document.hasErrors(), codes::toString);
    TreeChecks.assertReadsBack(document.tree(), options);
    TreeChecks.assertRangesNest(inSourceOrder(document.tree()), document.diagnostics(), input);
    if (!codes.contains(Code.UNUSED_DEFINITION) && !codes.contains(Code.CONFLICTING_DEFINITION)) {
      assertEquals(
          Set.copyOf(Samples.words(input)),
          Set.copyOf(Samples.words(document.tree().toString())),
          input);
    }
  }

  /**
   * A note can be moved after the list that contains it, and an empty cell has no text to point to.
   */
  private static Element inSourceOrder(Element tree) {
    return tree.rewrite(
        node ->
            node instanceof Element element
                    && (element.tag().equals("note_def")
                        || (element.tag().matches("t[dh]") && element.children().isEmpty()))
                ? List.of()
                : List.of(node));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[",
        "]",
        "![",
        "[^",
        "[a](",
        "[a](()",
        "[a](<",
        "[a](b \"",
        "[a](b){#c ",
        "[a] ",
        "*",
        "*a ",
        "_",
        "_a ",
        "*_",
        "*a **b _c __d ",
        "<",
        "<a ",
        "<a \"",
        "<a b\" c=\"",
        "<a@b",
        "<!--",
        "<?",
        "<script>",
        "<div>",
        "<div>\n",
        "a<hr>",
        "`",
        "` ",
        "<b> `` ` ",
        "```a\n",
        "&a",
        "\\",
        " ",
        "a\t",
        "\n",
        "a  \n",
        "* a\n",
        "a\n: b\n\n",
        ": a\n",
        "a|b\n-|-\n",
        "#",
        "[a]:\n\n"
      })
  void aLongRunIsReadToItsEnd(String unit) {
    assertReadToItsEnd(unit.repeat(MANY));
  }

  @ParameterizedTest
  @CsvSource({
    "'',[,a,](u)",
    "'',![,a,](u)",
    "'',[,a,]",
    "'',<div>,a,</div>",
    "'# a {#b',' ',},''",
    "'a\n',' ','',<hr>",
    "'','[a][\\](b \" ','\")',''",
    "'',|a,'\n-|-\n',|b",
    "'*[a]: b\n','a ',c,' a'",
    "<div>,<div markdown=1>[a]: b</div>,</div>,''"
  })
  void longRunsOfOpenersAndClosersAreReadToTheirEnd(
      String start, String opener, String middle, String closer) {
    assertReadToItsEnd(start + opener.repeat(MANY) + middle + closer.repeat(MANY));
  }

  @Test
  void manyAbbreviationsAreAllFound() {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, MANY).forEach(n -> text.append("*[A" + n + "]: b\nA" + n + "\n"));
    assertEquals(MANY, read(text.toString()).tree().findAll("abbr").size());
  }

  @Test
  void aDefinitionCountsAtEachUse() {
    Document document = read("[a]: /" + "b".repeat(MANY) + "\n\n" + "[a], ".repeat(MANY));
    assertEquals(List.of(Code.DOCUMENT_SIZE_LIMIT), TreeChecks.codes(document));
  }

  @Test
  void paddingOfShortRowsInAWideTableIsCapped() {
    Element table = read("|a".repeat(1000) + "\n|-\n" + "|b\n".repeat(1000)).tree();
    assertEquals(33 * 1000, table.findAll("td").size());
  }

  @ParameterizedTest
  @CsvSource({">,''", "'* ',''", "'1. ',''", "'<div markdown=1>\n','\n</div>'"})
  void deepNestingReportsTheLimitOnce(String opener, String closer) {
    Document document = read(opener.repeat(10_000) + "word" + closer.repeat(10_000));
    assertEquals(List.of(Code.NESTING_LIMIT), TreeChecks.codes(document));
    assertTrue(document.tree().text().contains("word"));
  }

  @ParameterizedTest
  @CsvSource({">,''", "'* ',''", "'<div markdown=1>\n','\n</div>'"})
  void aDocumentAtTheLimitReadsBackOnASmallStack(String opener, String closer) throws Exception {
    TreeChecks.assertCleanOnASmallStack(() -> read(opener.repeat(100) + "a" + closer.repeat(100)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", " \n"})
  void aFileGivesTheSameTreeHoweverItWasSaved(String lineEnd) throws IOException {
    String clean = Files.readString(Path.of("docs/examples/notes.md"));
    Document saved =
        read(
            "\uFEFF"
                + clean.replace("\n    ", "\n\t").replace("\n", lineEnd).replace(".pdf ", ".pdf"));
    assertEquals(List.of(), saved.diagnostics());
    assertEquals(read(clean).tree(), saved.tree());
  }

  @Test
  void aRangeCountsATabAsOneColumnAndSkipsPrefixes() {
    Range range = read(">\t*\tone\t*two\n> three*").tree().findAll("em").get(0).range();
    assertEquals(new Range(range.file(), 1, 9, 2, 9), range);
  }

  private static void assertReadToItsEnd(String text) {
    Document document = read(text + "\n\nend");
    assertFalse(document.hasErrors());
    assertTrue(document.tree().text().endsWith("end"));
  }

  private static Document read(String text) {
    return Markup.reader("markdown-extra").readString(text);
  }
}
