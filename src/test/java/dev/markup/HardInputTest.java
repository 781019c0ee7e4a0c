package dev.markup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.Limits;
import dev.markup.options.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs of a size at which recursion would overflow and quadratic work would not end. */
class HardInputTest {
  private static final int MANY = 200_000;

  @ParameterizedTest
  @CsvSource({"\\i{,}", "\\note{,}", "\\note<,>", "\\i{,''", "\\note{,''", "'## a\n\n','\n\n##.'"})
  void nestingPastTheLimitIsOneErrorAndLosesNoText(String opener, String closer) {
    Document document = read(opener.repeat(MANY) + "core" + closer.repeat(MANY));
    assertEquals(List.of(Code.NESTING_LIMIT), TreeChecks.codes(document));
    assertTrue(document.tree().text().contains("core"));
  }

  @ParameterizedTest
  @CsvSource({"json,'[\"i\",',\"a\",]", "json,'[\"p\",',\"a\",]", "xml,<i>,a,</i>"})
  void treesMeetTheLimitToo(String format, String opener, String core, String closer) {
    Document document =
        Markup.reader(format).readString(opener.repeat(MANY) + core + closer.repeat(MANY));
    assertEquals(List.of(Code.NESTING_LIMIT), TreeChecks.codes(document));
  }

  @Test
  void aDocumentAtTheLimitReadsBackOnASmallStack() throws Exception {
    TreeChecks.assertCleanOnASmallStack(
        () -> {
          Document document = read("[a|\\note{".repeat(100) + "core" + "}]".repeat(100));
          String xml = Markup.writer("xml").writeString(document.tree(), warning -> {});
          assertEquals(document.tree(), Markup.reader("xml").readString(xml).tree());
          return document;
        });
  }

  @Test
  void aMillionBracketsAreOneWarning() {
    Document document = read("[".repeat(1_000_000));
    assertEquals(List.of(Code.UNCLOSED_LINK), TreeChecks.codes(document));
    assertEquals(1_000_000, document.tree().text().length());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{",
        "}",
        "]",
        "|",
        "\\",
        "\\-",
        "*",
        " ",
        "\n",
        "\t",
        "`",
        "`\n",
        "a\n",
        "[a]",
        "[a|",
        "\\i{[}",
        "\\note{a}",
        "\\note{[a]<}",
        "🦉\\i{a}",
        "  - a\n",
        "  % a %\n",
        "   a\n",
        "§\n\n",
        "[a] <b>\n",
        "-*- subdocs: a\n",
        "}\n\n"
      })
  void aLongRunIsReadToItsEnd(String unit) {
    ReadOptions options = ReadOptions.defaults().withBackticks(true);
    Document document = Markup.reader("markup", options).readString(unit.repeat(MANY) + " end>>");
    assertFalse(document.hasErrors(), document.diagnostics()::toString);
    assertTrue(document.tree().text().endsWith("end>>"));
  }

  @ParameterizedTest
  @CsvSource({
    "markup,a,BLOCK_SIZE_LIMIT",
    "markup,'a\n',BLOCK_SIZE_LIMIT",
    "markup,'\\note{a}\n',BLOCK_SIZE_LIMIT",
    "markup,'  - a\n\n',BLOCK_SIZE_LIMIT",
    "markup,'a\n\n',DOCUMENT_SIZE_LIMIT",
    "markless,'a\n',BLOCK_SIZE_LIMIT",
    "markless,'a\\\n',BLOCK_SIZE_LIMIT",
    "markless,'- a\n',BLOCK_SIZE_LIMIT",
    "markless,'; a\n',DOCUMENT_SIZE_LIMIT",
    "markdown-extra,'a\n\n',DOCUMENT_SIZE_LIMIT",
    "structured,'a\\\n',BLOCK_SIZE_LIMIT",
    "structured,'\\a{{{!\n\n',BLOCK_SIZE_LIMIT",
    "structured,'\\a: b\n',DOCUMENT_SIZE_LIMIT",
    "xml,'<a>\n',DOCUMENT_SIZE_LIMIT",
    "json,[,DOCUMENT_SIZE_LIMIT"
  })
  void endlessInputMeetsASizeLimit(String format, String unit, Code code) throws IOException {
    Limits limits = Limits.defaults().withMaxBlockSize(100_000).withMaxDocumentSize(400_000);
    Document document =
        Markup.reader(format, ReadOptions.defaults().withLimits(limits)).read("a", endless(unit));
    assertEquals(List.of(code), TreeChecks.codes(document));
    assertFalse(document.isComplete());
  }

  @Test
  void theBlockLimitCountsEachBlockAlone() {
    ReadOptions options = ReadOptions.defaults().withLimits(Limits.defaults().withMaxBlockSize(10));
    DocumentReader reader = Markup.reader("markup", options);
    String fitting = "1234\n67890" + "\n".repeat(50) + "  - 5\n\n1234567890\n";
    assertEquals(List.of(), reader.readString(fitting).diagnostics());
    Diagnostic passed = reader.readString(fitting + "\n1234\n678901").diagnostics().get(0);
    assertEquals(Code.BLOCK_SIZE_LIMIT, passed.code());
    assertEquals(56, passed.range().line());
  }

  @Test
  void theBlocksBeforeOneThatIsTooLargeAreKept() {
    ReadOptions options = ReadOptions.defaults().withLimits(Limits.defaults().withMaxBlockSize(10));
    Document document = Markup.reader("markup", options).readString("a\n\nb\n\n" + "c".repeat(11));
    assertEquals("ab", document.tree().text());
  }

  @Test
  void anErrorBehindManyWarningsIsStillNamed() {
    Document document = read("}\n\n".repeat(150) + "\\i{a");
    Diagnostic count = document.diagnostics().get(100);
    assertEquals(101, document.diagnostics().size());
    assertEquals(
        "<string>:301:1: error: 51 more problems are not shown; the only error there:"
            + " \\i{ is never closed [diagnostic-limit]",
        count.toString());
  }

  @Test
  void streamingHasNoLimitOnTheDocument() throws IOException {
    ReadOptions options =
        ReadOptions.defaults().withLimits(Limits.defaults().withMaxDocumentSize(10));
    List<String> blocks = new ArrayList<>();
    var input = new ByteArrayInputStream("word\n\n".repeat(50).getBytes(UTF_8));
    assertTrue(
        Markup.reader("markup", options)
            .readBlocks("a", input, b -> blocks.add(b.text()), d -> {}));
    assertEquals(50, blocks.size());
  }

  private static Document read(String markup) {
    return Markup.reader().readString(markup);
  }

  private static InputStream endless(String unit) {
    return new InputStream() {
      private int index;

      @Override
      public int read() {
        return unit.charAt(index++ % unit.length());
      }
    };
  }
}
