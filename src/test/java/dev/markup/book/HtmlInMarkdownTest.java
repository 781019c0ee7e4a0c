package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlInMarkdownTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '´',
      textBlock =
          """
          2<sup>8</sup> <del>a *b*</del> <kbd>c</kbd> ¦ <p>2<sup>8</sup> <s>a <em>b</em></s> <code class='kbd'>c</code></p> ¦
          <a href="https://example.org/">a</a><br>b ¦ <p><a href='https://example.org/'>a</a><br>b</p> ¦
          <a name=x></a>a [b](#x) ¦ <p><span id='x'></span>a <a href='#x'>b</a></p> ¦
          <img src=pictures/chart.svg style="width: 50%" alt=a> ¦ <p><img src='pictures/chart.svg' alt='a' style='width: 50%'></p> ¦
          <ol start=3><li>a<li>b</ol> ¦ <ol start='3'><li>a</li><li>b</li></ol> ¦
          <table><tr><td colspan=2>a<td rowspan=9>b<tr><td>c<td>d</table> ¦ <table><tbody><tr><td colspan='2'>a</td><td rowspan='2'>b</td></tr><tr><td>c</td><td>d</td></tr></tbody></table> ¦
          <div class=a>⏎⏎- b⏎⏎`<T>`⏎⏎</div> ¦ <div class='a'><ul><li>b</li></ul><p><code>&lt;T&gt;</code></p></div> ¦
          <pre><code class="language-c">a  &lt;⏎</code></pre> ¦ <pre><code class='language-c'>a  &lt;</code></pre> ¦
          Box<T>, List<Object>, Vec<U>, <b> ¦ <p>Box&lt;T&gt;, List&lt;Object&gt;, Vec&lt;U&gt;, &lt;b&gt;</p> ¦
          a <li> b, <td> c ¦ <p>a &lt;li&gt; b, &lt;td&gt; c</p> ¦
          <pre>a <a href="https://example.org/">b</a></pre> ¦ <pre><code>a b</code></pre> ¦ raw-left-out
          # a⏎⏎[b](#top) ¦ <h1 id='a'>a</h1><p><a href='#top'>b</a></p> ¦ broken-anchor
          a <script> b ¦ <p>a &lt;script&gt; b</p> ¦
          a <!-- b --> c ¦ <p>a  c</p> ¦
          a<script>*b*()</script><style>c</style> ¦ <p>a</p> ¦ raw-left-out raw-left-out
          a <span onclick="b()" style="color: red">c</span> ¦ <p>a c</p> ¦ raw-left-out raw-left-out
          a <a href="java&#9;script:b()">c</a> ¦ <p>a c</p> ¦ unsafe-link
          a <span markup-index=0>b</span><textarea>*c*</textarea> ¦ <p>a b <em>c</em></p> ¦ raw-left-out
          """)
  void meansTheSameInEveryMarkdown(String markdown, String html, String codes) throws IOException {
    for (String language : List.of("markdown-extra", "commonmark", "gfm")) {
      Published page =
          Published.from(
              language, "html", markdown.replace("⏎", "\n"), Published.EXAMPLES.withFragment(true));

      assertEquals(html, page.html(), language);
      assertEquals(codes == null ? "" : codes, String.join(" ", page.codes()), language);
    }
  }

  @ParameterizedTest
  @MethodSource(Published.FORMATS)
  void deepHtmlMeetsTheLimitAndKeepsItsText(String format) throws IOException {
    Published book =
        Published.from("gfm", format, "<div>".repeat(20_000) + "core", Published.EXAMPLES);

    assertEquals(List.of("nesting-limit"), book.codes());
    assertTrue(book.content().contains("core"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<a href='https://example.org/'>\n\n# a\n\nb\n\n</a>",
        "<div>\n<script>\na\n\nb\n</script>\n</div>"
      })
  void whatLosesItsMeaningIsReported(String markdown) throws IOException {
    assertEquals(
        List.of("raw-left-out"),
        Published.from("gfm", "html", markdown, Published.EXAMPLES).codes());
  }

  @Test
  void topIsTheStartOfAWholePage() throws IOException {
    Published page = Published.from("gfm", "html", "# a\n\n[b](#top)", Published.EXAMPLES);

    assertEquals(List.of(), page.codes());
    assertTrue(page.html().contains("<h1 id='a'>a</h1><p><a href='#a'>b</a></p>"));
  }

  @Test
  void spansCannotMakeATableFarLargerThanItsSource() throws IOException {
    String table = "<table>" + "<tr><td colspan=999 rowspan=999>a".repeat(2000) + "</table>";

    Published page = Published.from("gfm", "html", table, Published.EXAMPLES);

    assertEquals(List.of("bad-value"), page.codes());
  }
}
