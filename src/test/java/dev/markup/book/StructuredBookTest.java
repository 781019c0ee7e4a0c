package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StructuredBookTest {
  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void aFootnoteIsANote(String format) throws IOException {
    assertArrayEquals(
        publish(format, "a\\note{b}").bytes(), publish(format, "a\\footnote{b}").bytes());
  }

  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void keyedItemsAreAttributesAndNoItemIsText(String format) throws IOException {
    Published book = publish(format, "\\span[bold=true, 'Unseen', size=2em]{Shown} \\['Unseen']");
    assertEquals(List.of(), book.codes());
    assertTrue(book.content().contains("Shown"));
    assertFalse(Arrays.equals(publish(format, "\\span{Shown} \\[]").bytes(), book.bytes()));
    assertFalse(book.content().contains("Unseen"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '`',
      value = {
        "\\metadata[title='T', author='A'] ¦ <title>T</title>",
        "a \\span[bold=nil, color='#cc0000']{b} ¦ <span style='color: #cc0000'>",
        "`\\blockquote:\n \\b{a}\n\n \\i{b}` ¦ <p><b>a</b></p><p><i>b</i></p>",
        "`\\x:\n \\b: a\n \\i: b` ¦ <p><b>a</b></p><p><i>b</i></p>",
        "`a\\footnote:\n \\b: a\n \\i: b` ¦ <p><b>a</b></p><p><i>b</i>",
        "\\blockquote{\\b{a}\\i{b}} ¦ <b>a</b><i>b</i>",
        "`\\code!\n a\n b` ¦ <pre><code>a",
        "`\\li: \\code!\n a\n b` ¦ <pre><code>a",
        "a \\x{b}{c} ¦ b</span> <span class='arg'>c"
      })
  void htmlHas(String structured, String expected) throws IOException {
    Published book = publish("html", structured);
    assertEquals(List.of(), book.codes());
    assertTrue(book.html().contains(expected), book.html());
  }

  @Test
  void whatABookCannotUseGetsAWarning() throws IOException {
    assertEquals(
        List.of("bad-value", "missing-image", "unwritable-attribute"),
        publish("html", "\\metadata[colour='a']\n\n\\img['a.png']\n\n\\x[y=1]").codes());
  }

  private static Published publish(String format, String structured) throws IOException {
    return Published.of(
        format, Markup.reader("structured").readString(structured).tree(), Published.EXAMPLES);
  }
}
