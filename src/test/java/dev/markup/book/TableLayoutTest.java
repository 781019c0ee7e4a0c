package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.options.BookOptions;
import dev.markup.options.Paper;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionGoTo;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the formats with pages lay out a table. */
class TableLayoutTest {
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
}
