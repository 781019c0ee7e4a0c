package dev.markup.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The comparison is fair only if every side makes the same page. */
class SampleBookTest {
  @ParameterizedTest
  @ValueSource(strings = {"markup", "markdown-extra", "markless", "structured"})
  void everyReaderMakesThePageOfThePeer(String format) {
    Language language = Language.of(format).orElseThrow();
    for (SampleBook book : SampleBook.values()) {
      String expected = pageOf(book, Language.MARKDOWN_EXTRA, Converters.commonmarkJava(false));
      assertTrue(expected.contains("<a href=\"https://example.org/source/1-"));
      assertEquals(expected, pageOf(book, language, Converters.ours(format, false)));
      assertEquals(
          List.of(),
          dev.markup.Markup.project()
              .withText(format, book.in(language, 30_000))
              .publish("html")
              .diagnostics());
    }
  }

  /**
   * Leaves out what differs by design: notes, our ids, two tags' names, tight items, and white
   * space.
   */
  private static String pageOf(
      SampleBook book, Language language, UnaryOperator<String> converter) {
    return converter
        .apply(
            book.in(language, 30_000)
                .replaceAll("\\\\note\\{.*?}|(?m)^\\[\\^?\\d+]:? .*|\\[\\^?\\d+]", ""))
        .replaceAll(" (id|value)=\"[^\"]*\"", "")
        .replaceAll("\\s+", " ")
        .replaceAll(" ?(</?(p|li|ul|ol|blockquote|h\\d|pre)>) ?", "$1")
        .replaceAll("(<li>|<blockquote>)<p>|</p>(</li>|</blockquote>)", "$1$2")
        .replace(" </code></pre>", "</code></pre>")
        .replace("&quot;", "\"")
        .replace("em>", "i>")
        .replace("strong>", "b>");
  }
}
