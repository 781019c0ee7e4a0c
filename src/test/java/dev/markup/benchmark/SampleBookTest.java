package dev.markup.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The comparison is fair only if every side makes the same page. */
class SampleBookTest {
  @ParameterizedTest
  @EnumSource
  void everyConverterMakesTheSamePageOfEachBook(Converter converter) {
    for (SampleBook book : SampleBook.values()) {
      String expected = pageOf(book, Converter.COMMONMARK_JAVA);
      assertTrue(expected.contains("<a href=\"https://example.org/source/1-"));
      assertEquals(expected, pageOf(book, converter));
    }
  }

  /**
   * Leaves out what differs by design: notes, our ids, two tags' names, tight items, and white
   * space.
   */
  private static String pageOf(SampleBook book, Converter converter) {
    return converter
        .create()
        .apply(
            book.in(converter.language, 30_000)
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
