package dev.markup.book;

import static dev.markup.book.BookFolder.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndexTest {
  @TempDir Path folder;

  private List<String> entries(String keys, String text) throws IOException {
    return new BookFolder(folder)
            .of(keys, "* A\n\n" + text + "\n\n## index ##.")
            .page()
            .select(".markup-index p")
            .eachText()
            .stream()
            .map(entry -> entry.replace(", §1", ""))
            .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "en, 'Zoo|cached|Äpfel|cache line|42|apple', '42|A|Äpfel|apple|C|cache line|cached|Z|Zoo'",
    "sv, 'ägg|zon|apa', 'A|apa|Z|zon|Ä|ägg'",
    "cs, 'chata|hora|cukr', 'C|cukr|H|hora|Ch|chata'",
    "ru, 'Яма|баня|Арка', 'А|Арка|Б|баня|Я|Яма'"
  })
  void termsAreSortedAndGroupedByTheBooksLanguage(String language, String terms, String index)
      throws Exception {
    assertEquals(
        List.of(index.split("\\|")),
        entries(
            "language = \"" + language + "\"",
            "\\index{" + terms.replace("|", "} \\index{") + "}"));
  }

  @Test
  void anEntryHasLevelsAndCanPointToAnother() throws Exception {
    assertEquals(
        List.of("A", "a", "b", "c", "S", "set!", "uses", "X", "x, see a, b", "Y", "y’s"),
        entries(
            "",
            "\\index[entry=\"a!b!c\"]{1} \\index[entry=\"set!!uses\"]{2} \\index[see=\"a!b\"]{x} \\index{y's} \\index[entry=\"y's\"]{}"));
  }

  @Test
  void aHiddenTermLeavesNoTrace() throws Exception {
    var page =
        new BookFolder(folder)
            .of("", "* A\\index[hidden]{b}\n\nc \\index[hidden]{d} e\n\n## index ##.")
            .page();
    assertEquals("a", page.selectFirst("h1").id());
    assertEquals("c e", page.selectFirst("p").wholeText());
  }

  @Test
  void edition1HidesNoTerm() throws Exception {
    var page =
        new BookFolder(folder)
            .with("a.xml", "<body><h1>A <index hidden='true'>b</index></h1></body>")
            .with("markup.toml", "chapters = [\"a.xml\"]")
            .page();
    assertEquals("A b", page.selectFirst("h1#a-b").text());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "tex"})
  void eachPageIsListedOnceEvenAfterTheIndex(String extension) throws Exception {
    String twice = "* A\n\n\\index{t} \\index{t}\\note{\\index{t}}";
    BookFolder book =
        new BookFolder(folder)
            .of(
                "[chapter]\nstart = \"new-page\"",
                twice,
                twice,
                twice,
                "* Index\n\n## index ##.",
                twice,
                "* B",
                twice);
    assertShows(book.text(extension), "t, 1–3, 5, 7");
  }

  @Test
  void mistakesAreReported() throws Exception {
    BookFolder book = new BookFolder(folder);
    assertShows(
        book.of("", "\\index{cache} \\index[see=cahce]{b}\n\n## index ##.\n\n## index ##.")
            .run("html")
            .err(),
        "did you mean \"cache\"?",
        "a book has one index");
    assertShows(book.of("", "\\index{a}").run("html").err(), "unplaced-list");
  }
}
