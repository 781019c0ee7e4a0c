package dev.markup.read.markless;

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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarklessTest {
  private static final int MANY = 200_000;
  private static final List<String> PIECES =
      List.of(
          ("W¦W¦W¦W ¦ W¦\n¦\n¦\n\n¦\r\n¦\r¦ ¦  ¦\t¦\n| ¦| ¦|¦\n~ ¦\n- ¦- ¦\n  ¦\n1. ¦\n|< ¦><¦\n# ¦\n==¦\n::¦\n::\n"
                  + "¦\n[1] ¦[2]¦[¦]¦\n[ image ¦\n[ map a, caption ¦,¦\n! label ¦\n! raw a ¦\n! set line-break-mode hide\n¦\n! x"
                  + "¦**¦//¦__¦<-¦->¦v(¦^(¦)¦``¦''¦''(red)¦\"¦\"(big)¦--¦-/-¦ a://¦\\¦\\\n¦é¦🦉¦\u00a0")
              .split("¦"));

  @Provide
  Arbitrary<String> documents() {
    return Samples.madeOf(PIECES);
  }

  @Provide
  Arbitrary<ReadOptions> options() {
    return Samples.options();
  }

  @Property(seed = "20190101", tries = 10_000)
  void anyInputKeepsItsWordsOrReportsThoseItDrops(
      @ForAll("documents") String input, @ForAll("options") ReadOptions options) {
    Document document = Markup.reader("markless", options).readString(input);
    TreeChecks.assertNoInternalError(document);
    TreeChecks.assertRangesNest(document, input);
    TreeChecks.assertReadsBack(document.tree(), options);
    List<String> kept = Samples.words(document.tree().toString());
    String reported = document.diagnostics().toString();
    List<String> expected = new ArrayList<>(Samples.words(input));
    expected.removeIf(
        word -> !kept.contains(word) && (reported.contains(word) || reported.contains("…")));
    assertEquals(expected, kept, input);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "**", "''", "\"", "v(", "^(", "<-", "//__", "\"(", "''(", "\"a\" ", "[", "[1", "-", "a:",
        "a://b ", "\\\\", "\\\n", "a\n", "\n", "1", "#", "- a\n", "**a\n", "\ta\n", "\\a"
      })
  void aLongRunIsReadToItsEnd(String unit) {
    Document document = read(unit.repeat(MANY) + " end");
    assertFalse(document.hasErrors());
    assertTrue(document.diagnostics().size() <= 1, document.diagnostics()::toString);
    assertTrue(document.tree().text().endsWith("end"));
  }

  @ParameterizedTest
  @CsvSource({
    "'[ image a', ', loop'",
    "'[ image a', ' width 1px'",
    "'[ image a, caption ', '\"('",
    "'\"a\"(', 'red,'",
    "'! disable', ' bold'"
  })
  void aLongListIsReadToItsEnd(String start, String unit) {
    assertEquals(
        "end",
        read(start + unit.repeat(MANY) + ")\n\nend").tree().text().replaceAll(".*end", "end"));
  }

  @ParameterizedTest
  @CsvSource({
    "'| ',''",
    "'- ',''",
    "1.,''",
    "|<,''",
    "'~ a| ',''",
    "v(,)",
    "'\"','\"()'",
    "**//,//**"
  })
  void nestingPastTheLimitIsOneErrorAndLosesNoText(String opener, String closer) {
    Document document = read(opener.repeat(MANY) + "core" + closer.repeat(MANY));
    assertEquals(List.of(Code.NESTING_LIMIT), TreeChecks.codes(document));
    assertTrue(document.tree().text().contains("core"));
  }

  @Test
  void aRepeatedWarnInstructionIsReportedEachTime() {
    assertEquals(
        List.of(Code.WARN_INSTRUCTION, Code.WARN_INSTRUCTION),
        TreeChecks.codes(read("! warn a\n! warn a")));
  }

  @Test
  void trailingWhiteSpaceChangesNothing() throws IOException {
    String clean =
        Files.readString(Path.of("docs/examples/letter.mess")) + "==\n:: c\n::\n! label a\n";
    Document saved = read("\uFEFF" + clean.replace("\n", " \t\r\n"));
    assertEquals(List.of(), saved.diagnostics());
    assertEquals(read(clean).tree(), saved.tree());
  }

  @Test
  void theBlockLimitCountsEachBlockAlone() {
    ReadOptions options = ReadOptions.defaults().withLimits(Limits.defaults().withMaxBlockSize(20));
    String blocks = "# a\nb\n- c\n| d\n; e\n::\nf\n::\n".repeat(50);
    assertEquals(List.of(), Markup.reader("markless", options).readString(blocks).diagnostics());
  }

  private static Document read(String text) {
    return Markup.reader("markless").readString(text);
  }
}
