package dev.markup.book;

import static dev.markup.book.BookFolder.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.cli.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
  private static final String TABLE = "| a |\n|---|\n| 1 |\n\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"html", "epub", "pdf"})
  void eachKindHasItsOwnCountInEachChapter(String extension) throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .of(
                "lists = [\"tables\"]\n[tags.lemma]\nlabel = \"Lemma\"\nnumbered = true",
                "* One \\label{one}\n\nSee \\ref{t}, \\ref{l}, \\ref{in}, \\ref{s}, \\ref[form=number]{one}, \\ref[form=title]{t}.\n\n\\caption{First}\n\n"
                    + TABLE,
                "* Two\n\n\\caption{Second \\label{t}}\n\n"
                    + TABLE
                    + "** S\n\n*** T \\label{s}\n\n**** U\n\n\\caption{Code \\label{l}}\n\n```\nx\n```\n\n## lemma[title=Small]\n\nTrue. \\label{in}\n\n##.");
    assertShows(
        book.text(extension),
        "See Table 2.1, Listing 2.1, Lemma 2.1, Section 2.1.1, 1, Second.",
        "Table 1.1: First",
        "Listing 2.1: Code",
        "Lemma 2.1 (Small). True.",
        "2.1.1 T U",
        "List of Tables",
        "2.1 Second");
  }

  @Test
  void aLoneFileHasOneCountAndNoNumberedHeadings() {
    String source = "* A\n\n\\caption{B}\n\n" + TABLE + "* C\n\n\\caption{D}\n\n" + TABLE;
    assertEquals(
        "A Table 1: B a 1 C Table 2: D a 1",
        org.jsoup.Jsoup.parse(
                Run.piping(source, "--edition", "2", "-t", "html", "--fragment").out())
            .text());
  }

  @Test
  void wordsFollowTheLanguageUnlessConfigured() throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .of(
                "language = \"de\"\n[labels]\ntable = \"Tab.\"",
                "* A \\label{a}\n\n\\ref[page]{a} \\span[lang=zh]{\\ref{a}}\n\n\\caption{B}\n\n"
                    + TABLE
                    + "## tip c ##.");
    assertShows(book.text("html"), "Kapitel 1 A Kapitel 1 第1章", "Tab. 1.1: B", "Tipp c");
  }

  @Test
  void markdownHasReferencesCaptionsAndBoxes() throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .with(
                "a.md",
                "# A\n\n[](#t) [](b.md#b)\n\n<p class=caption id=t>T</p>\n\n"
                    + TABLE
                    + "<div class=warning>\n\nW\n\n</div>")
            .with("b.md", "# B")
            .with(
                "markup.toml", "edition = 2\nmarkdown = \"gfm\"\nchapters = [\"a.md\", \"b.md\"]");
    assertShows(book.text("html"), "Table 1.1 Chapter 2", "Table 1.1: T", "Warning W");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      textBlock =
          """
      * A \\label{intro}⏎⏎\\ref{intor} ¦ undefined-reference ¦ did you mean "intro"? ¦ intor
      a \\label{b}⏎⏎\\ref{b} ¦ unnumbered-target ¦ :1:1 has no number ¦ a b
      * A \\label{b}⏎⏎** C \\label{b} ¦ duplicate-id ¦ already used ¦ C
      a⏎⏎\\caption{Lost}⏎⏎b ¦ stray-caption ¦ directly above ¦ a Lost b
      * A \\label{b}⏎⏎\\ref[form=x]{b} ¦ bad-value ¦ number or title ¦ Chapter 1
      """)
  void aMistakeIsReportedAndItsTextKept(String source, String code, String message, String kept)
      throws Exception {
    Run run = new BookFolder(folder).of("", source.replace("⏎", "\n")).run("html");
    assertEquals(List.of("3 " + code), run.rows());
    assertShows(run.err(), message);
    assertShows(org.jsoup.Jsoup.parse(folder.resolve("book.html").toFile()).text(), kept);
  }

  @Test
  void titlesThatReferToEachOtherCannotGrowWithoutLimit() throws Exception {
    String source =
        "* "
            + "word ".repeat(50)
            + "\\label{a0}\n\n"
            + IntStream.range(1, 60)
                .mapToObj(
                    i ->
                        "* %1$s%1$s \\label{a%2$s}\n\n"
                            .formatted("\\ref[form=title]{a" + (i - 1) + "}", i))
                .collect(Collectors.joining());
    assertShows(
        new BookFolder(folder).of("", source).run("html", "--max-document-size", "100000").err(),
        "[document-size-limit]");
  }

  @Test
  void inEdition1TheNewTagsAreTheWritersOwn() {
    assertEquals(
        "<p><span class=\"ref\">a</span> <span class=\"tip\">b</span></p>\n",
        Run.piping("\\ref{a} \\tip{b}", "-t", "html", "--fragment").out());
  }

  @Test
  void anEmptyLinkToAFileRefersToItsChapter() throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .with("a.md", "# A\n\nSee [](b.md).")
            .with("b.md", "# B")
            .with(
                "markup.toml", "edition = 2\nmarkdown = \"gfm\"\nchapters = [\"a.md\", \"b.md\"]");
    BookFolder.assertShows(book.text("html"), "See Chapter 2.");
  }
}
