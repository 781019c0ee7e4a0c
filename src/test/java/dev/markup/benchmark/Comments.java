package dev.markup.benchmark;

import dev.markup.Markup;
import dev.markup.project.Project;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Times comments of 1 KB as untrusted text, against commonmark-java with its own options for
 * safety.
 */
final class Comments {
  private static final int COUNT = 200;
  private static final int WORDS_FOR_TAG = 20;

  private Comments() {}

  static void measure() throws Exception {
    var parser = org.commonmark.parser.Parser.builder().build();
    var renderer =
        org.commonmark.renderer.html.HtmlRenderer.builder()
            .escapeHtml(true)
            .sanitizeUrls(true)
            .build();
    Project comments = Markup.untrusted();
    for (String format : List.of("markup", "markdown-extra", "gfm")) {
      Language language = format.equals("markup") ? Language.MARKUP : Language.MARKDOWN_EXTRA;
      double[] times =
          new ReleaseComparison(8000, 200)
              .time(
                  () ->
                      converting(
                          language,
                          text ->
                              comments
                                  .withBook(book -> book.withIdPrefix("c1-"))
                                  .withText(format, text)
                                  .publish("html")
                                  .text()),
                  () ->
                      converting(
                          Language.MARKDOWN_EXTRA, text -> renderer.render(parser.parse(text))));
      Table.speed(
          "Comment of 1 KB in " + format + ", to commonmark-java",
          SampleBook.PROSE,
          times[0],
          times[1],
          1);
    }
  }

  private static Callable<?> converting(Language language, UnaryOperator<String> converter) {
    List<String> texts =
        IntStream.range(0, COUNT)
            .mapToObj(seed -> new Author(language, WORDS_FOR_TAG, seed).comment())
            .toList();
    return () -> texts.stream().map(converter).toList();
  }
}
