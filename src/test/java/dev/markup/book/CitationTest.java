package dev.markup.book;

import static dev.markup.book.BookFolder.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.text.Urls;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CitationTest {
  private static final String BIB =
      """
      % Encoding: UTF-8. Write to someone@example.org.
      @String{acm = "Journal of the {ACM}"}
      @Comment{jabref-meta: databaseType:bibtex;}

      @Article{Dvořák:2001/a,
      \tauthor = {Dvo\\v{r}{\\'a}k, Anton\\'{\\i}n and Ludwig van Beethoven and {Barnes and Noble}},
        % note = {unused},
        title = "The {\\TeX}book of $\\lambda$ \\& \\emph{more}" # {--again},
        journal = acm, year = 2001, month = feb, pages = {7 -- 19},
        doi = {https://doi.org/10.1000/a\\_b},
        file = {:C\\:\\\\Users\\\\me@home.pdf:PDF},
      }
      @inproceedings(late, author = {Zed, Ann}, title = {Second}, crossref = {meeting})
      @proceedings{meeting, title = {The Meeting}, date = {1985-03-02}}
      @book{early, author = {Zed, Ann}, title = {First}, year = {1985}, publisher = {P}}
      """;

  private static final String TEXT =
      "\\cite[page=\"3-5\"]{late} \\cite{early, Dvořák:2001/a}\n\n## bibliography ##.";

  @TempDir Path folder;

  private BookFolder book(String bib, String style, String text) throws IOException {
    return new BookFolder(folder)
        .with("a.bib", bib)
        .of("bibliography = \"a.bib\"\ncitation-style = \"" + style + "\"", text);
  }

  @Test
  void bibtexIsReadAsPeopleKeepIt() throws Exception {
    for (String bib :
        List.of(
            BIB,
            BIB.replace(" = ", "\u00a0=\u00a0").replace("\t", "\u00a0\u00a0"),
            "\ufeff" + BIB.replace("\n", " \r\n"))) {
      assertShows(
          book(bib, "apa", TEXT).text("html"),
          "(Zed, 1985b, pp. 3–5) (Dvořák et al., 2001; Zed, 1985a)",
          "Dvořák, A., van Beethoven, L., & Barnes and Noble. (2001). The TeXbook of λ & more–again. Journal of the ACM, 7–19. https://doi.org/10.1000/a_b",
          "Zed, A. (1985a). First. P.",
          "Second. The Meeting.");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      textBlock =
          """
      chicago-author-date ¦ (Zed 1985b, 3–5)
      harvard ¦ (Zed, 1985b, pp. 3–5)
      ieee ¦ [1, pp. 3–5] [2], [3]
      lncs ¦ [1, p. 3-5]
      nature ¦ 1, p. 3-5 2,3
      vancouver ¦ (1, p. 3-5) (2,3)
      """)
  void eachStyleLinksEachCitationToItsWork(String style, String cited) throws Exception {
    BookFolder book = book(BIB, style, TEXT);
    assertShows(book.text("html"), cited);
    var page = book.page();
    assertEquals(
        Set.of("#work-late", "#work-early", "#work-dvořák-2001a"),
        page.select(".markup-citation a").eachAttr("href").stream()
            .map(Urls::decoded)
            .collect(Collectors.toSet()));
    assertShows(page.getElementById("work-late").text(), "Second");
  }

  @Test
  void numbersFollowTheOrderOfReading() throws Exception {
    assertShows(
        book(BIB, "ieee", "a\\note{\\cite{late}} \\cite{early}\n\n## bibliography ##.").text("pdf"),
        "a1 [2]",
        "[1] A. Zed, “Second,”");
  }

  @Test
  void cslJsonAndAStyleOfOnesOwnWork() throws Exception {
    String work =
        "{\n\t\"id\": \"%s\", \"title\": \"On <i>%1$s</i> <script>\", \"issued\": {\"date-parts\": [[1985]]}, \"author\": [{\"family\": \"Zed\"}]}";
    BookFolder book =
        new BookFolder(folder)
            .with("a.json", "[" + work.formatted("a") + ",\n" + work.formatted("b") + "]")
            .with(
                "a.csl",
                """
            <!DOCTYPE style SYSTEM "missing.dtd">
            <style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0">
              <citation disambiguate-add-year-suffix="true"><layout delimiter="/">
                <date variable="issued" prefix="&lt;" suffix="&gt;"><date-part name="year"/></date>
              </layout></citation>
              <bibliography><layout><text variable="title"/></layout></bibliography>
            </style>
            """)
            .of(
                "bibliography = \"a.json\"\ncitation-style = \"a.csl\"",
                "\\cite{a, b}\n\n## bibliography ##.");
    assertShows(book.text("html"), "<1985a>/<1985b>", "On a <script>");
    assertEquals(List.of("a", "b"), book.page().select(".markup-bibliography i").eachText());
    assertShows(book.with("a.csl", "<style/>").run("html").err(), "a.csl", "it is not a style");
    assertShows(
        book.with("a.json", "[\n{\"id\": \"a\",\n\"title\": ]").run("html").err(),
        "a.json:3:",
        "this is not JSON");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      textBlock =
          """
      @book{bad,⏎ title = {A}⏎ year = 1990} ¦ 4 ¦ missing comma
      @book{bad, title = {A, year = 1990} ¦ 2 ¦ never closed
      @book{title = {A}} ¦ 2 ¦ no key
      @book{bad, publisher = nobody} ¦ 2 ¦ no @string defines "nobody"
      @book{first, title = {A}} ¦ 2 ¦ already used
      @misc(bad, title = {A}} @include{secret.bib} {) ¦ 2 ¦ cannot be read
      """)
  void aBrokenEntryHasItsLineAndSpoilsNoOther(String entry, int line, String message)
      throws Exception {
    BookFolder book =
        book(
            "@book{first, title = {One}}\n"
                + entry.replace("⏎", "\n")
                + "\n@book{last, title = {Two}}",
            "ieee",
            "\\cite{first, last}");
    assertShows(book.run("html").err(), "a.bib:" + line + ":", message, "unplaced-list");
    assertShows(book.page().text(), "[1], [2]", "One", "Two");
  }

  @Test
  void anUnknownKeyStaysInTheText() throws Exception {
    BookFolder book =
        book(BIB, "ieee", "a\n\n\\cite{erly} \\cite{late, other}\n\n## bibliography ##.");
    assertShows(book.run("html").err(), "1.markup:3:1", "did you mean \"early\"?");
    assertShows(book.page().text(), "[erly] [1] [other]");
  }

  @Test
  void markdownHasTheTagsAsClasses() throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .with("a.bib", BIB)
            .with(
                "a.md",
                "# A\n\n<span class=\"cite\" data-page=\"4\">early</span> <span class=\"index\">b</span>\n\n<div class=\"bibliography\"></div>\n\n<div class=\"index\"></div>")
            .with(
                "markup.toml",
                "edition = 2\nlanguage = \"de\"\nmarkdown = \"gfm\"\nchapters = [\"a.md\"]\nbibliography = \"a.bib\"");
    assertShows(book.text("html"), "(Zed, 1985, S. 4)", "First. P. B b, §1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      textBlock =
          """
      apa ¦ author = {Smith, Ann and others} ¦ (Smith et al., 2020)
      apa ¦ author = {family=Beethoven, given=Ludwig, prefix=van, useprefix=false} ¦ van Beethoven, L. (2020)
      apa ¦ date = {2019-05-01/2019-05-03} ¦ 2019)
      apa ¦ eprint = {1512.03385}, archivePrefix = {arXiv} ¦ https://arxiv.org/abs/1512.03385
      apa ¦ edition = 3 ¦ (3rd ed.)
      apa ¦ journal = {CACM} ¦ CACM
      nature ¦ howpublished = {Available at \\url{https://example.org/a}} ¦ https://example.org/a
      chicago-author-date ¦ title = {On $\\frac{1}{2}$-cuts in {\\(O(n \\log n)\\)} by {grep} if $k \\leq \\ell$} ¦ in O(n log n) by grep If k ≤ ℓ
      ieee ¦ title = {A $\\frac{1}{2}$ and $\\sqrt{n+1}$} ¦ A 1/2 and √(n+1)
      """)
  void aFieldKeepsItsMeaning(String style, String field, String shown) throws Exception {
    String type = field.startsWith("edition") ? "@book{a, " : "@article{a, ";
    String usual = (field.startsWith("title") ? "" : "title = {T}, ") + "year = 2020, ";
    assertShows(
        book(type + usual + field + "}", style, "\\cite{a}\n\n## bibliography ##.").text("html"),
        shown);
  }

  @Test
  void aWorkThatCannotBeFormattedSpoilsNoOther() throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .with(
                "a.json",
                "[{\"id\": \"a\", \"title\": \"One\"},\n{\"id\": \"b\", \"type\": \"preprint\"}]")
            .of(
                "bibliography = \"a.json\"\ncitation-style = \"ieee\"",
                "\\cite[hidden]{a}\\cite{b} \\citep{a}\n\n## bibliography ##.");
    assertShows(book.run("html").err(), "a.json:2:", "is LaTeX's");
    assertEquals("[b] a [1] “One.”", book.page().body().text());
  }
}
