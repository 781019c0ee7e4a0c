package dev.markup.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.options.BookOptions;
import dev.markup.options.Paper;
import dev.markup.options.TagStyle;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the formats with pages do when room is short, and the fonts of PDF. */
class PagesTest {
  @Test
  void aLogicalTagIsStyledInPdfToo() throws IOException {
    BookOptions options =
        BookOptions.defaults()
            .withTagStyle("book", TagStyle.plain().withTrait(TagStyle.Trait.ITALIC));
    assertTrue(
        fontsOf(Published.of("pdf", "\\book{Dune}", options)).contains("LiberationSerif-Italic"));
    assertFalse(fontsOf(Published.of("pdf", "\\book{Dune}")).contains("Italic"));
  }

  @Test
  void aPdfFallsBackOnOtherFontsAndSaysWhereNoneHasAGlyph() throws IOException {
    Published book = Published.of("pdf", "Ж ∀ ☃ 😀 \\b{\\i{ֆ}}\n\n語 語");
    assertEquals(List.of("missing-glyph"), book.codes());
    assertEquals(3, book.diagnostics().get(0).range().line());
    assertTrue(book.content().matches("Ж ∀ ☃ 😀 ֆ\\s+\ufffd \ufffd\\s+1\\s*"), book.content());
  }

  @Test
  void aPdfBreaksLongLinesAndCarriesALongNoteOver() throws IOException {
    String word = "0123456789".repeat(40);
    Published book =
        Published.of(
            "pdf", "%1$s\\note{%2$s end7}\n\n   %1$s".formatted(word, "long note ".repeat(1500)));
    assertEquals(List.of(), book.codes());
    String text = book.content().replaceAll("\\s", "");
    assertTrue(text.contains(word) && text.contains("end7") && !text.contains("\u200b"));
  }

  @Test
  void aPdfHyphenatesProseButNotCodeOrAddresses() throws IOException {
    String text =
        IntStream.range(0, 60)
            .mapToObj(i -> "a ".repeat(i % 7) + "incomprehensibly overcomplicated")
            .collect(Collectors.joining(" "));
    assertTrue(hasHyphenatedWord(text));
    assertFalse(hasHyphenatedWord("\\code{" + text + "}"));
    assertFalse(hasHyphenatedWord("\\code{" + text.replaceAll("\\w{5,}", "inc.php.inc.php") + "}"));
    assertFalse(hasHyphenatedWord(text.replace("inc", "a@inc").replace("over", "ftp://over")));
    assertTrue(
        Published.of("pdf", "\\code{" + text + "}").content().startsWith("incomprehensibly over"));
  }

  @Test
  void aPdfSaysThatItsOwnFontsDoNotJoinArabic() throws IOException {
    assertEquals(List.of("missing-glyph"), Published.of("pdf", "שלום مرحبا بالعالم").codes());
  }

  @Test
  void latinWordsBesideHebrewAreNotPrintedBackwards() throws IOException {
    String page =
        Published.of(
                "pdf", "before\\note{a} אבג after\\note{b} last\n\nאבגincomprehensible (\u00adsoft")
            .content();
    for (String word : List.of("before", "after", "last", "incomprehensible", "soft")) {
      assertTrue(page.contains(word), page);
    }
  }

  @Test
  void anAnchorInALineWithHebrewKeepsItsPlaceAndTheOrderOfWords() throws IOException {
    Published book =
        Published.from(
            "markdown-extra",
            "pdf",
            "[go](#d)\n\n# B\n\none [two](u){#d} אב",
            BookOptions.defaults());
    assertTrue(book.content().matches("(?s).*one.two.*"), book.content());
    try (PDDocument pdf = Loader.loadPDF(book.bytes())) {
      var link = (PDAnnotationLink) pdf.getPage(0).getAnnotations().get(0);
      assertEquals(
          1,
          ((PDPageDestination) ((PDActionGoTo) link.getAction()).getDestination())
              .retrievePageNumber());
    }
  }

  @Test
  void aChapterOfOneLineCanHaveANoteOfSeveralPages() throws IOException {
    assertTrue(
        Published.of("pdf", "a\\note{%s end7}".formatted("long note ".repeat(900)))
            .content()
            .contains("end7"));
  }

  @Test
  void listingsHaveOneSizeAndAMarkOnEachContinuedLine() throws IOException {
    String source = "a\n\n   short\n\nb\n\n   " + "x".repeat(74) + "\n   " + "y".repeat(200);
    String rtf = Published.of("rtf", source).content();
    assertEquals(
        1,
        Pattern.compile("\\\\f1\\\\fs\\d+")
            .matcher(rtf)
            .results()
            .map(MatchResult::group)
            .distinct()
            .count());
    assertTrue(
        Published.of("pdf", source).content().matches("(?s).*\\Rx{74}\\Ry+\\R↪ y+\\R↪ y+\\R.*"));
  }

  @Test
  void aVeryLongParagraphKeepsItsWordsAndItsLineBreaks() throws IOException {
    List<String> words = IntStream.range(0, 3000).mapToObj(i -> "7w" + i + "x7").toList();
    String text =
        Published.of("pdf", "[" + String.join(" ", words) + "|https://example.org/]\\br{}last line")
            .content();
    assertEquals(List.of(), Judges.missingWords(words, text));
    assertTrue(text.matches("(?s).*\\Rlast line\\R.*"));
  }

  @Test
  void theSizeOfAPdfIsLinearInTheLengthOfAUrl() throws IOException {
    int shorter =
        Published.of("pdf", "\\url{https://example.org/" + "abcdefghi/".repeat(1000) + "}")
            .bytes()
            .length;
    int longer =
        Published.of("pdf", "\\url{https://example.org/" + "abcdefghi/".repeat(4000) + "}")
            .bytes()
            .length;
    assertTrue(longer < 4 * shorter, longer + " against " + shorter);
  }

  @Test
  void picturesAsWideAsThePageStayInItsMargins() throws IOException {
    String picture = "['img',{'src':'pictures/chart.svg','width':'100%'}]";
    assertEquals(
        List.of(),
        Published.of("pdf", "['body',['p','a'],['p',%1$s,%1$s]]".formatted(picture)).codes());
  }

  @Test
  void aWordOfManySpansBreaksAtTheMargin() throws IOException {
    assertEquals(List.of(), Published.of("pdf", "\\i{WWWWWWWWWW}".repeat(9)).codes());
  }

  /** Each repeated head takes part of the page, until the picture has no room. */
  @Test
  void whatRunsOffTheFootOfAPageIsAWarningWithItsPlace() throws IOException {
    String tables = "\\img{pictures/cover.png}";
    for (int depth = 0; depth < 4; depth++) {
      tables = "\\tr{\\th{Head}}\\tr{\\td{" + tables + "}}";
    }
    Published book =
        Published.of("pdf", "a\n\n" + tables, Published.EXAMPLES.withPaper(Paper.of("22x4in")));
    assertEquals(
        List.of("page-overflow 3"),
        book.diagnostics().stream()
            .map(one -> one.code().id() + " " + one.range().line())
            .distinct()
            .toList());
  }

  /** Such a word carries its whole text, so that it can be searched and copied. */
  private static boolean hasHyphenatedWord(String markup) throws IOException {
    try (PDDocument pdf = Loader.loadPDF(Published.of("pdf", markup).bytes())) {
      return new String(pdf.getPage(0).getContents().readAllBytes(), UTF_8).contains("/ActualText");
    }
  }

  private static String fontsOf(Published book) {
    return Pattern.compile("/BaseFont \\S+")
        .matcher(new String(book.bytes(), StandardCharsets.ISO_8859_1))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(strings = {"latex", "rtf", "pdf"})
  void onlyMarksThatTouchArePartedByAComma(String format) throws IOException {
    String content = Published.of(format, "a\\note{b}\\note{c}\n\n\\note{d}").content();
    assertEquals(
        1,
        Pattern.compile("superscript\\{,}|super ,}|\\d,\\s*\\d\\R")
            .matcher(content)
            .results()
            .count(),
        content);
  }
}
