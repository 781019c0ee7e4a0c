package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.Markup;
import dev.markup.tree.Element;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    Published book =
        publish(format, "\\span[bold=true, size=2em]{Shown} \\x['Unseen']\n\n\\['Unseen']");
    assertEquals(List.of(), book.codes());
    assertTrue(book.content().contains("Shown"));
    assertFalse(Arrays.equals(publish(format, "\\span{Shown} \\x[]").bytes(), book.bytes()));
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
        "`\\li:\n a\n \\b: b\n \\i: c` ¦ <p><b>b</b></p><p><i>c</i></p>",
        "`\\li:\n \\b{a}\\\n \\i{b}` ¦ <b>a</b><i>b</i>",
        "\\blockquote{\\i{a}\\sup{2}} ¦ <i>a</i><sup>2</sup>",
        "\\img[src='pictures/chart.svg', width=25.4mm] ¦ width='96'",
        "`\\code!\n a\n b` ¦ <pre><code>a",
        "`\\blockquote: \\code!\n a\n b` ¦ <pre><code>a",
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
        publish("html", "\\metadata[colour='a']\n\n\\img[alt='a']\n\n\\x[y=1]").codes());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C:\\Program Files",
        "\\h1 Title",
        "\\code{argv}[0]",
        "It is \\[20mm] wide",
        "\\metadata[author=['a', 'b']]"
      })
  void whatPrintsNothingGetsAWarning(String structured) throws IOException {
    assertEquals(List.of("prints-nothing"), publish("html", structured).codes());
  }

  @Test
  void aStoredTreeGivesTheSameBook() throws IOException {
    String structured = "\\blockquote:\n \\b: a\n \\i: b\n\\li: \\b{c}\\i{d}";
    String json =
        Markup.writer("json")
            .writeString(Markup.reader("structured").readString(structured).tree(), warning -> {});
    Element stored = Markup.reader("json").readString(json.replace(",", ",\n")).tree();
    assertEquals(
        publish("html", structured).html(),
        Published.of("html", stored, Published.EXAMPLES).html());
  }

  @Test
  void aCommandWithManyCollectionsIsPublished() throws IOException {
    String collections =
        IntStream.range(0, 50_000)
            .mapToObj(n -> "['data-" + n + "'=1]")
            .collect(Collectors.joining());
    assertTrue(publish("html", "\\a" + collections + "{b}").html().contains("data-49999"));
  }

  private static Published publish(String format, String structured) throws IOException {
    return Published.from("structured", format, structured, Published.EXAMPLES);
  }
}
