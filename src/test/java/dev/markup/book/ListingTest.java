package dev.markup.book;

import static dev.markup.book.BookFolder.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.cli.Run;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ListingTest {
  private static final String SOURCE =
      """
      class A {
        // 8<--- outer
        int a;
          /* ANCHOR: inner */
          int b;
          /* ANCHOR_END: inner */
        // 8<--- last
        String c = "8<--- no";
        // 8<----
        // 8<----
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '´',
      textBlock =
          """
      [region=outer] a.java ¦ int a;⏎  int b;⏎String c = "8<--- no"; ¦ ´´
      [region=inner] a.java ¦ int b; ¦ ´´
      ´ a.java last´ ¦ String c = "8<--- no"; ¦ ´´
      [lines="1-3,11"] a.java ¦ class A {⏎  int a;⏎} ¦ ´´
      [region=outer, lines=1] a.java ¦ int a; ¦ ´´
      [lines="11-99"] a.java ¦ } ¦ there are only 11 lines
      [region=iner] a.java ¦ class A {⏎  int a;⏎    int b;⏎  String c = "8<--- no";⏎} ¦ did you mean "inner"?
      """)
  void anIncludeShowsPartOfAFile(String include, String shown, String warning) throws Exception {
    for (String source : List.of(SOURCE, "\ufeff" + SOURCE.replace("\n", "\r\n"))) {
      BookFolder book =
          new BookFolder(folder)
              .with("a.java", source)
              .of("", "a\n\n## include" + include + " ##.");
      assertEquals(
          shown.replace("⏎", "\n"), book.page().selectFirst("code.language-java").wholeText());
      String printed = book.run("html").err();
      assertTrue(
          warning.isEmpty()
              ? printed.isEmpty()
              : printed.contains("1.markup:3:") && printed.contains(warning),
          printed);
    }
  }

  @Test
  void aRegionWithOnlyItsEndIsMissing() throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .with("a.java", "// ANCHOR: frist\nint a;\n// ANCHOR_END: first\n")
            .of("", "## include[region=first] a.java ##.");
    assertEquals("int a;", book.page().selectFirst("code.language-java").wholeText());
    assertShows(book.run("html").err(), "has no region \"first\"", "did you mean \"frist\"?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '´',
      textBlock =
          """
      C++ ¦ return 1; ¦ keyword ¦ return
      rs ¦ let a = "b"; ¦ string ¦ "b"
      html ¦ <script>var a</script> ¦ keyword ¦ <script>var
      php ¦ <p><?php echo 12 ?> ¦ number ¦ 12
      console ¦ $ ls # all ¦ comment ¦ # all
      toml ¦ a = true ¦ number ¦ true
      """)
  void aLanguageOrItsAliasIsHighlighted(String language, String code, String kind, String token)
      throws Exception {
    var page = new BookFolder(folder).of("", "```" + language + "\n" + code + "\n```").page();
    assertEquals(code, page.selectFirst("pre").wholeText());
    assertTrue(
        page.selectFirst(".markup-token-" + kind).text().startsWith(token),
        page.selectFirst("pre").html());
  }

  @Test
  void onlyALanguageThatTheWriterGaveIsReportedAsUnknown() throws Exception {
    BookFolder book = new BookFolder(folder).with("a.dat", "1");
    assertShows(book.of("", "## include a.dat ##.\n\n```text\nb\n```").text("html"), "1 b");
    assertShows(
        book.of("", "a\n\n```pyhton\nb\n```").run("html").err(),
        "1.markup:3:",
        "unknown-language",
        "did you mean \"python\"?");
  }

  @Test
  void aListingThatMakesARegexRunAwayStaysPlain() throws Exception {
    String code = "a ".repeat(3000).strip();
    BookFolder book = new BookFolder(folder).of("", "```css\n" + code + "\n```");
    assertShows(book.run("html").err(), "highlight-limit");
    assertEquals(code, book.page().selectFirst("pre").wholeText());
  }

  @ParameterizedTest
  @CsvSource({
    "markup, 'c [numbers=9, mark=\"10-\"]'",
    "gfm, 'c numbers=9 mark=10-11'",
    "gfm, 'c linenos=9 {10,11}'"
  })
  void numbersAndMarksAreNoPartOfTheText(String format, String opener) {
    var page =
        org.jsoup.Jsoup.parse(
            Run.piping(
                    "```" + opener + "\n/* a\n\nb */\n```",
                    "-f",
                    format,
                    "--edition",
                    "2",
                    "-t",
                    "html")
                .out());
    assertEquals("/* a\n\nb */", page.selectFirst("pre").wholeText());
    assertEquals(List.of("10", "11"), page.select(".markup-marked").eachAttr("data-line"));
  }

  @Test
  void aMarkPastTheEndIsReported() throws Exception {
    assertShows(
        new BookFolder(folder).of("", "```text [mark=2]\na\n```").run("html").err(),
        "has the lines 1 to 1");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aFileThatIsIncludedInALineGivesNoWarning(int edition) throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .with("a.py", "pass")
            .with("a.xml", "<body><h1>A <include>a.py</include></h1></body>")
            .with("markup.toml", "edition = " + edition + "\nchapters = [\"a.xml\"]");
    BookFolder.assertShows(book.text("html"), "A pass");
  }

  @Test
  void edition1HasNoHighlightingWithoutATheme() {
    assertEquals(
        "<pre><code class=\"language-c\">int a;</code></pre>\n",
        Run.piping("```c\nint a;\n```", "-f", "gfm", "-t", "html", "--fragment").out());
  }
}
