package dev.markup.book;

import static dev.markup.book.BookFolder.assertShows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.markup.Markup;
import dev.markup.options.BookOptions;
import dev.markup.options.Citations;
import dev.markup.options.ReadOptions;
import dev.markup.tree.Element;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The example of docs/technical-books.md, as each format's own programs show it. */
class TechnicalBookTest {
  @TempDir Path folder;
  private BookFolder book;

  @BeforeEach
  void copy() throws IOException {
    FileUtils.copyDirectory(new File("docs/examples/caches"), folder.toFile());
    book = new BookFolder(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "tex", "rtf", "html", "epub"})
  void eachFormatShowsAllOfIt(String extension) throws Exception {
    String text = book.text(extension).replaceAll("(?<=\\w)- ", "");

    assertShows(
        text,
        "“short” on purpose – it isn’t",
        "Chapter 1 explains",
        "Part I Theory",
        "Part II Practice",
        "$5 or $6",
        "1.1 The cost",
        "1.2 How well",
        "(1.1)",
        "By Equation 1.1",
        "Table 1.1",
        "Figure 1.1",
        "Theorem 1.1",
        "Warning",
        "(Bélády, 1966)",
        "(Sleator & Tarjan, 1985a)",
        "(Sleator & Tarjan, 1985b)",
        "202–208",
        "def get(self, key):",
        "2.2 Questions",
        "Read How",
        "well can one do? again, and Appendix A",
        "„Zwischenspeicher“",
        "least recently used, see LRU");
    assertFalse(text.contains("8<"), text);
    if (extension.equals("pdf") || extension.equals("tex")) {
      assertPages(book.pages());
    } else {
      assertShows(
          text, "cache, §1, §2.1, §2.2 eviction, §1.2 hit rate, §1.1", "locality, §1 LRU, §2");
    }
  }

  private static void assertPages(Map<String, String> pages) {
    UnaryOperator<String> pageOf =
        words ->
            pages.entrySet().stream()
                .filter(page -> page.getValue().contains(words))
                .findFirst()
                .orElseThrow()
                .getKey();
    String opening = pageOf.apply("keeps copies");
    String lookup = pageOf.apply("The cost of one lookup");
    String question = pageOf.apply("Which order of requests");
    assertEquals(opening, pageOf.apply("Keep near what"));
    assertEquals(question, pageOf.apply("Ask it for"));
    assertShows(
        String.join(" ", pages.values()),
        "Listing 2.1 on page " + pageOf.apply("A lookup refreshes"),
        "4 self.items.move_to_end(key) 5 return",
        "cache, %s, %s–%s eviction, %s hit rate, %s"
            .formatted(opening, lookup, question, pageOf.apply("The best eviction"), opening));
  }

  @Test
  void theValidatorsAreContent() throws Exception {
    assertEquals(Set.of(), VeraPdf.failures(book.bytes("pdf")));
    Judges.assertValidEpub(book.bytes("epub"));
    Judges.assertValidHtml(book.bytes("html"));
  }

  @Test
  void theListingIsNumberedMarkedAndHighlighted() throws Exception {
    var page = book.page();
    assertEquals(
        List.of("1", "2", "3", "4", "5"), page.select(".markup-line").eachAttr("data-line"));
    assertEquals(List.of("4"), page.select(".markup-marked").eachAttr("data-line"));
    assertEquals("def", page.selectFirst(".markup-token-keyword").text());
    assertEquals(List.of("1", "1"), page.select("[role=doc-noteref]").eachText());
    assertEquals(
        List.of("en", "de"), page.select("[lang]").eachAttr("lang").stream().distinct().toList());
  }

  @Test
  void pdfLatexCompilesItToo() throws Exception {
    book.bytes("tex");
    assertShows(BookFolder.oneLine(Programs.compileBook(folder, "pdflatex")), "(1.1)", "otherwise");
  }

  @Test
  void aDamagedCacheChangesNothing() throws Exception {
    Path cache = folder.resolve("cache");
    BookOptions options =
        Published.EDITION_2
            .withCache(cache)
            .withCitations(Citations.none().withFiles(List.of(folder.resolve("references.bib"))));
    Element tree =
        Markup.reader("markup", ReadOptions.defaults().withEdition(2))
            .readString("$a$ \\cite{belady66}\n\n```c\nint a;\n```")
            .tree();
    byte[] first = Published.of("pdf", tree, options).bytes();
    assertArrayEquals(first, Published.of("pdf", tree, options).bytes());
    assertEquals(4, cache.toFile().list().length);
    for (File file : cache.toFile().listFiles()) {
      Files.writeString(file.toPath(), Files.readString(file.toPath()).replace('1', '2'));
    }
    assertArrayEquals(first, Published.of("pdf", tree, options).bytes());
  }
}
