package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownBookTest {
  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void theExampleIsPublishedWithNoWarning(String format) throws IOException {
    Published book = publish(format, Files.readString(Path.of("docs/examples/notes.md")), false);
    assertEquals(List.of(), book.codes());
    assertTrue(book.content().contains("repairs"));
  }

  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void aScriptIsLeftOutWithAWarning(String format) throws IOException {
    Published book =
        publish(
            format,
            "<div>Alpha<script>Unseen</script></div>\n\n<b>Beta</b> <!-- Unseen -->",
            false);
    assertEquals(List.of("raw-left-out"), book.codes());
    assertTrue(book.content().contains("Alpha") && book.content().contains("Beta"));
    assertFalse(book.content().contains("Unseen"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "false ¦ # <b>a</b> c ¦ <h1 id='a-c'>",
        "false ¦ <p markdown=1>a *b*</p> ¦ <p>a <em>b</em></p>",
        "true ¦ # <b>a</b> c ¦ <h1 id='a-c'><b>a</b> c",
        "true ¦ `a[^1]\n\n[^1]: <div>b</div>` ¦ <div>b</div><p>&#160;",
        "true ¦ `3. a\n9. b` ¦ <ol start='3'><li>a</li><li>b"
      })
  void htmlHas(boolean raw, String markdown, String expected) throws IOException {
    String html = publish("html", markdown, raw).html();
    assertTrue(html.contains(expected), html);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "latex", "rtf"})
  void aListCountsFromItsFirstNumber(String format) throws IOException {
    assertTrue(publish(format, "41. a\n1. b", false).content().contains("42."));
  }

  private static Published publish(String format, String markdown, boolean raw) throws IOException {
    return Published.from("markdown-extra", format, markdown, Published.EXAMPLES.withRaw(raw));
  }
}
