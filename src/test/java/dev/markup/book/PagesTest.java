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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\tr[id=x]{\\td{a}}",
        "\\tr[id=x]{\\td[id=y]{a}}",
        "\\thead{\\tr[id=x]{\\th{a}}}\\tr{\\td{b}}",
        "\\tr{\\td{a}}\\tr[id=x]{}",
        "\\tbody[id=x]{\\tr{\\td{a}}}"
      })
  void aLinkToAPartOfATableLeadsToItsPage(String rows) throws IOException {
    String source = "-*- edition: 2; -*-\n\n[x]\n\n" + "a\n\n".repeat(90) + "\\table{" + rows + "}";
    try (PDDocument pdf =
        Loader.loadPDF(Published.of("pdf", source, Published.EDITION_2).bytes())) {
      var link = (PDAnnotationLink) pdf.getPage(0).getAnnotations().get(0);
      assertTrue(pdf.getNumberOfPages() > 1);
      assertEquals(
          pdf.getNumberOfPages() - 1,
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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MAXIMUM WOMBAT b",
        "WWWWWWW MEMO x",
        "1,234.00 1,234.00 1,234.00 1,234.00 1,234.00 1,234.00 1,234.00 1,234.00"
      })
  void aColumnIsAsWideAsItsWords(String words) throws IOException {
    Published book =
        Published.of(
            "pdf",
            "\\tr{" + words.replaceAll("\\S+", "\\\\th{$0}") + "}",
            BookOptions.defaults().withPaper(Paper.of("b5")));
    assertEquals(List.of(), book.codes());
    assertTrue(book.content().startsWith(words), book.content());
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "latex", "rtf"})
  void aTableThatIsTooWideIsSplitAndRepeatsItsFirstColumn(String format) throws IOException {
    Published book = Published.of(format, "\\tr{\\td{Key}" + "\\td{February}".repeat(20) + "}");
    assertEquals(List.of(), book.codes());
    assertEquals(20, book.content().split("February", -1).length - 1);
    assertEquals(4, book.content().split("Key", -1).length - 1);
  }

  @Test
  void theRepeatedColumnKeepsItsMarkup() throws IOException {
    String latex =
        Published.of("latex", "\\tr{\\td{10\\sup{3}}" + "\\td{February}".repeat(20) + "}")
            .content();
    assertEquals(4, latex.split("10.textsuperscript", -1).length - 1);
  }

  @Test
  void aTableOfTooManyColumnsIsSplitHoweverSmallItsType() throws IOException {
    String table = "['span',{'size':'2pt'},['tr'%s]]";
    assertEquals(
        1,
        Published.of("rtf", table.formatted(",['td','a']".repeat(60)))
                .content()
                .split("trowd", -1)
                .length
            - 1);
    assertEquals(
        2,
        Published.of("rtf", table.formatted(",['td','a']".repeat(61)))
                .content()
                .split("trowd", -1)
                .length
            - 1);
  }

  @Test
  void aTableWithNoRoomHasEachValueBesideItsHeading() throws IOException {
    Published book =
        Published.of("latex", "\\tr{\\td{\\tr{\\th{Name}\\th{Age}}\\tr{\\td{Ann}\\td{7}}}}");
    assertEquals(List.of("unwritable-element"), book.codes());
    assertTrue(book.content().matches("(?s).*Name:\\W*Ann.*Age:\\W*7.*"), book.content());
  }

  @Test
  void codeInACellBreaksBeforePunctuation() throws IOException {
    String cells = "\\td{\\code{value.method(first, ...) x, .. \\}}}".repeat(3);
    assertEquals(
        List.of(),
        Published.of(
                "pdf", "\\tr{" + cells + "}", BookOptions.defaults().withPaper(Paper.of("6x9in")))
            .codes());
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
