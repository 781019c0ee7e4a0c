package dev.markup.book;

import static dev.markup.book.BookFolder.assertShows;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
  private static final String FILLER = "Some words to fill the page. ".repeat(8) + "\n\n";

  @TempDir Path folder;

  private BookFolder book() throws IOException {
    return new BookFolder(folder)
        .with(
            "markup.toml",
            """
        edition = 2
        title = "T"
        copyright = "All rights"
        dedication = "For you"
        toc = true
        paper = "a5"
        frontmatter = ["pre.markup"]
        appendices = ["app.markup"]
        backmatter = ["back.markup"]
        [[parts]]
        title = "First"
        chapters = ["one.markup", "more.markup"]
        [[parts]]
        title = "Second"
        chapters = ["two.markup"]
        """)
        .with("pre.markup", "* Preface \\label{pre}\n\nSee \\ref[page]{far}.")
        .with("one.markup", "## epigraph Motto ##.\n\n* One\n\na\\note{b}")
        .with(
            "more.markup",
            "** More\n\n## tip\n\n*** Inner\n\n"
                + FILLER.repeat(20)
                + "##.\n\n** Far \\label{far}\n\nc")
        .with("two.markup", "* Two\n\nd\\note{e} \\ref[form=title, page]{pre}.")
        .with("app.markup", "* App\n\n** Sub")
        .with("back.markup", "* Thanks");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "tex"})
  void eachDivisionHasItsPagesAndReferencesFindThem(String extension) throws Exception {
    BookFolder book = book();
    String text = book.text(extension);
    Map<String, String> pages = book.pages();
    String far =
        pages.entrySet().stream()
            .filter(page -> page.getValue().contains("1.2 Far c"))
            .findFirst()
            .orElseThrow()
            .getKey();
    assertShows(pages.get("ii"), "All rights");
    assertShows(pages.get("iii"), "For you");
    assertShows(pages.get("vii"), "See Section 1.2 on page " + far + ".");
    assertShows(pages.get("1"), "Part I First");
    assertShows(pages.get("3"), "Chapter 1 One Motto a1 1.1 More");
    assertShows(text, "d1 Preface on page vii.", "Appendix A App A.1 Sub");
    assertFalse(pages.get("v").contains("Inner"));
  }

  @Test
  void aWordProcessorFindsThePagesToo() throws Exception {
    String text = book().text("rtf");
    assertTrue(
        text.matches(".*See Section 1.2 on page \\d\\..*Part II Second.*Preface on page [v5].*"),
        text);
  }

  @Test
  void theEpubIsValidAndHasLandmarks() throws Exception {
    byte[] epub = book().bytes("epub");
    Judges.assertValidEpub(epub);
    assertShows(
        Judges.filesOfEpub(epub).get("nav.xhtml"),
        "\"titlepage\"",
        "\"dedication\"",
        "epub:type=\"bodymatter\" href=\"chapter-3.xhtml\"",
        "\"appendix\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      textBlock =
          """
      appendices = ["1.markup"] ¦ no duplicates
      [[parts]]⏎title = "A" ¦ a title and chapters
      number-depth = 9 ¦ 0 to 6
      lists = ["pictures"] ¦ use figures, tables, listings
      theme = "tecnical" ¦ did you mean "technical"?
      [labels]⏎figuer = "F" ¦ did you mean figure?
      """)
  void aMistakeInTheConfigurationIsAnError(String keys, String message) throws IOException {
    assertShows(
        new BookFolder(folder).of(keys.replace("⏎", "\n"), "a").run("html").err(),
        "[bad-config]",
        message);
  }
}
