package dev.markup.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExampleBookTest {
  @TempDir Path folder;

  @Test
  void thePageIsValidAndNeedsNoOtherFile() throws Exception {
    byte[] page = ExampleBook.publish(folder.resolve("book.html"));
    Judges.assertValidHtml(page);
    String html = new String(page, UTF_8);
    assertTrue(
        html.contains("src=\"data:image/svg+xml;base64,")
            && html.contains(".ship { font-style: italic }"));
    assertFalse(
        html.contains("<script") || html.contains("kettle") || html.contains("minds being quoted"));
  }

  @Test
  void theEpubIsValidAndHasAFileAChapterWithItsNotes() throws IOException {
    byte[] book = ExampleBook.publish(folder.resolve("book.epub"));
    Judges.assertValidEpub(book);
    Map<String, String> files = Judges.filesOfEpub(book);
    assertTrue(
        files
            .get("chapter-2.xhtml")
            .matches("(?s).*epub:type=\"noteref\".*epub:type=\"footnote\".*Loudly.*"));
    assertTrue(files.get("chapter-3.xhtml").contains("href=\"chapter-2.xhtml#stores\""));
    assertTrue(
        files
            .get("package.opf")
            .matches("(?s).*<dc:creator>The Ship’s Cook<.*properties=\"cover-image\".*"));
  }

  @Test
  void thePdfHasAllThatABookHas() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(ExampleBook.publish(folder.resolve("book.pdf")))) {
      assertEquals(
          "The Log of the Petrel\nThree days in a small boat\nThe Ship’s Cook\n", textOf(pdf, 1));
      assertEquals(148 / 25.4 * 72, pdf.getPage(0).getMediaBox().getWidth(), 0.01);
      assertTrue(pdf.getDocumentCatalog().getMarkInfo().isMarked());
      List<String> bookmarks = new ArrayList<>();
      for (PDOutlineItem bookmark : pdf.getDocumentCatalog().getDocumentOutline().children()) {
        int page = pdf.getPages().indexOf(bookmark.findDestinationPage(pdf)) + 1;
        assertTrue(
            textOf(pdf, 2).matches("(?s).*" + bookmark.getTitle() + "[. \\u00a0]+" + page + "\n.*"),
            textOf(pdf, 2));
        bookmarks.add(bookmark.getTitle());
      }
      assertEquals(List.of("Leaving Harbour", "The Fog", "Landfall"), bookmarks);
      assertTrue(textOf(pdf, 3).contains("A ketch of thirty-four feet"));
      assertTrue(textOf(pdf, 4).startsWith("The Log of the Petrel\n"));
      assertTrue(urlsIn(pdf).contains("mailto:cook@example.org"));
      for (PDPage page : pdf.getPages()) {
        for (COSName font : page.getResources().getFontNames()) {
          assertTrue(page.getResources().getFont(font).isEmbedded());
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "epub", "pdf", "tex", "rtf"})
  void theSameInputGivesTheSameBytes(String extension) throws Exception {
    Path file = folder.resolve("book." + extension);
    byte[] first = ExampleBook.publish(file);
    // PDF records seconds, and ZIP every other second.
    Thread.sleep(extension.matches("pdf|epub") ? 2100 : 0);
    assertArrayEquals(first, ExampleBook.publish(file));
  }

  private static List<String> urlsIn(PDDocument pdf) throws IOException {
    List<String> urls = new ArrayList<>();
    for (PDPage page : pdf.getPages()) {
      for (PDAnnotation annotation : page.getAnnotations()) {
        if (annotation instanceof PDAnnotationLink link
            && link.getAction() instanceof PDActionURI action) {
          urls.add(action.getURI());
        }
      }
    }
    return urls;
  }

  private static String textOf(PDDocument pdf, int page) throws IOException {
    PDFTextStripper stripper = new PDFTextStripper();
    stripper.setLineSeparator("\n");
    stripper.setStartPage(page);
    stripper.setEndPage(page);
    return stripper.getText(pdf);
  }
}
