package dev.markup.read.structured;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Document;
import dev.markup.Markup;
import dev.markup.Samples;
import dev.markup.TreeChecks;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructuredTest {
  private static final int MANY = 100_000;
  private static final List<String> FRAGMENTS =
      List.of(
          ("W¦W¦W ¦ W¦\n¦\n¦\n\n¦\r\n¦\r¦ ¦\t¦\n  ¦\n  ¦\n    ¦\n\t¦\\a¦\\b.¦\n\\c:¦\\d: ¦\\e!¦:¦!¦;¦\\¦\\\n"
                  + "¦{¦}¦\\f{¦\\{¦\\}¦{{{¦\\g{{{¦}}}¦{!¦!}¦\\h{{{!¦!}}}¦[¦]¦]¦\\[¦\\]¦\\i[¦,¦,¦=¦\"¦'¦'''¦\"W\"¦@u "
                  + "¦ 1¦ 2% ¦ nil ¦ true¦ 2015-01-05T09:30:00Z ¦é¦🦉¦\u00a0¦\u2003¦\u2028¦\u2029")
              .split("¦"));

  @Provide
  Arbitrary<String> documents() {
    return Samples.madeOf(FRAGMENTS);
  }

  @Provide
  Arbitrary<ReadOptions> options() {
    return Samples.options();
  }

  @Property(seed = "20150105", tries = 20_000)
  void anyInputKeepsItsWords(
      @ForAll("documents") String input, @ForAll("options") ReadOptions options) {
    Document document = Markup.reader("structured", options).readString(input);
    TreeChecks.assertNoInternalError(document);
    TreeChecks.assertRangesNest(document, input);
    TreeChecks.assertReadsBack(document.tree(), options);
    assertEquals(
        Samples.words(input).stream().sorted().toList(),
        Samples.words(document.tree().toString()).stream().sorted().toList(),
        input);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a ",
        " ",
        "\n",
        "\u2028",
        "\u2029",
        "{",
        "}",
        "[",
        "!",
        ".",
        "\\\\",
        "\\\n",
        "\\a",
        "\\a ",
        "\\a: b\n",
        "\\a{}",
        "\\{a}",
        "\\{ ",
        "\\{\\}",
        "\\[a",
        "\\[\\]",
        "\\[1]",
        "\\a{\\{}",
        "\\a{{}",
        "\\a{!b!}",
        "\\%",
        "\\{a}{!!}!!}",
        "\\a:\n b\n"
      })
  void aLongRunIsReadToItsEnd(String unit) {
    Document document = read(unit.repeat(MANY) + " end");
    assertFalse(document.hasErrors());
    assertTrue(document.diagnostics().size() <= 1, document.diagnostics()::toString);
    assertTrue(document.tree().text().endsWith("end"));
  }

  @ParameterizedTest
  @CsvSource({
    "\\[,'1,',]",
    "\\[,'1\n',]",
    "\\[,1,]",
    "\\[,'1 ',]",
    "\\[,1:,]",
    "\\[,'1 \"{\",',]",
    "\\[,\",]",
    "\\[,'x,',]",
    "\\[,'a=1,',]",
    "\\[\",\\n,\"]",
    "\\[1,a,-]",
    "\\a{!,!},!}",
    "\\a{,!,}",
    "\\a{!!,a!},!!}",
    "\\a,{b},;",
    "\\a,.,;",
    "'\\a!','\n b',''",
    "'\\a:','\n',' b'"
  })
  void aLongArgumentIsReadToItsEnd(String start, String unit, String end) {
    assertTrue(read(start + unit.repeat(MANY) + end + "\n\nend").tree().text().endsWith("end"));
  }

  @ParameterizedTest
  @CsvSource({
    "\\a{,}",
    "\\a{,''",
    "\\{,}",
    "\\a{{{,}}}",
    "'\\a{{{\n',''",
    "'\\a: ',''",
    "[,]",
    "[,''",
    "[a=,]",
    "[1:,]"
  })
  void nestingPastTheLimitIsOneErrorAndLosesNoText(String opener, String closer) {
    String start = opener.startsWith("[") ? "\\" : "";
    Document document = read(start + opener.repeat(MANY) + "core" + closer.repeat(MANY));
    assertEquals(List.of(Code.NESTING_LIMIT), TreeChecks.codes(document));
    assertTrue(document.tree().text().contains("core"));
  }

  @ParameterizedTest
  @CsvSource({"'','\\a{b}{{{c\n\nd ',}}}", "\\,[,]"})
  void aDocumentAtTheLimitReadsBackOnASmallStack(String start, String opener, String closer)
      throws Exception {
    TreeChecks.assertCleanOnASmallStack(
        () -> read(start + opener.repeat(100) + "1" + closer.repeat(100)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\r\n", "\r", "\u0085", "\u2028"})
  void aFileGivesTheSameTreeHoweverItWasSaved(String lineEnd) throws IOException {
    String clean = Files.readString(Path.of("docs/examples/report.structured"));
    String tabbed = clean.replaceAll("(?m)^  ", "\t");
    Document saved = read("\uFEFF" + tabbed.replace("\n", " \t" + lineEnd));
    assertEquals(List.of(), saved.diagnostics());
    assertEquals(read(clean).tree(), saved.tree());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      value = {
        "'a \\b{c\nd}' ¦ 1:3 ¦ {{{ }}}",
        "'\\a{!b\nc!}' ¦ 1:1 ¦ {{{! !}}}",
        "'\\a{b}{{{\nc\n\nd' ¦ 1:6 ¦ add }}} before the file ends",
        "\\[a = null] ¦ 1:7 ¦ write nil",
        "\\[1 # one] ¦ 1:5 ¦ no comments",
        "\\[“a”] ¦ 1:3 ¦ straight",
        "\\b{a}[sic] ¦ 1:7 ¦ end the command with ;",
        "'\\a[\n b = [1\n c = 2\n]' ¦ 2:6 ¦ lined up",
        "\\[1, two] ¦ 1:6 ¦ expected a string, a number",
        "\\[2015-02-29T09:30:00Z] ¦ 1:3 ¦ expected a day from 01 to 28",
        "\\[2015-01-05] ¦ 1:3 ¦ 2015-01-05T09:30:00Z",
        "'\\a:\n\tb\n c' ¦ 3:1 ¦ a space where one above has a tab"
      })
  void aProblemIsReportedOnceWithItsPositionAndFix(String input, String position, String expected) {
    List<Diagnostic> found = read(input).diagnostics();
    assertEquals(1, found.size(), found::toString);
    Diagnostic diagnostic = found.get(0);
    assertEquals(position, diagnostic.range().line() + ":" + diagnostic.range().column());
    assertTrue((diagnostic.message() + diagnostic.fix()).contains(expected), diagnostic::toString);
  }

  @Test
  void theBlockLimitCountsEachBlockAlone() {
    ReadOptions options = ReadOptions.defaults().withLimits(Limits.defaults().withMaxBlockSize(20));
    String blocks = "\\a: b\nc\n\\d:\n e\n\\[1]\n\n".repeat(50) + "\n".repeat(50) + "f";
    assertEquals(List.of(), Markup.reader("structured", options).readString(blocks).diagnostics());
  }

  private static Document read(String text) {
    return Markup.reader("structured").readString(text);
  }
}
