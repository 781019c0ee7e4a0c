package dev.markup.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.adobe.epubcheck.api.EpubCheck;
import com.adobe.epubcheck.util.WriterReportImpl;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import nu.validator.client.EmbeddedValidator;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.xml.sax.SAXException;

/** Other people's verdicts on what is published, and its text as they read it. */
public final class Judges {
  private Judges() {}

  public static void assertValidHtml(byte[] page) throws IOException, SAXException {
    EmbeddedValidator validator = new EmbeddedValidator();
    validator.setOutputFormat(EmbeddedValidator.OutputFormat.GNU);
    List<String> errors =
        validator
            .validate(new ByteArrayInputStream(page))
            .lines()
            .filter(line -> line.contains("error"))
            .toList();
    assertEquals(List.of(), errors);
  }

  public static void assertValidEpub(byte[] book) {
    java.io.StringWriter messages = new java.io.StringWriter();
    WriterReportImpl report = new WriterReportImpl(new PrintWriter(messages, true), "", true);
    new EpubCheck(new ByteArrayInputStream(book), report, "book.epub").doValidate();
    assertEquals(
        0,
        report.getFatalErrorCount() + report.getErrorCount() + report.getWarningCount(),
        messages::toString);
  }

  public static String textOfPdf(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return textInside(document, 0);
    }
  }

  /** Returns the text that is on the pages, and not within a margin of their top or bottom. */
  static String textInside(PDDocument document, float margin) throws IOException {
    return new PDFTextStripper() {
      @Override
      protected void processTextPosition(TextPosition glyph) {
        if (glyph.getX() >= 0
            && glyph.getEndX() <= glyph.getPageWidth()
            && glyph.getY() > margin
            && glyph.getY() < glyph.getPageHeight() - margin) {
          super.processTextPosition(glyph);
        }
      }
    }.getText(document);
  }

  /** Returns the words that some text lacks. Line ends may fall inside a word that had no room. */
  static List<String> missingWords(List<String> words, String text) {
    String joined = text.replaceAll("[\\s\\u200b↪]|\\\\allowbreak\\{}", "");
    return words.stream().filter(word -> !joined.contains(word)).toList();
  }

  /** Returns the files of an EPUB as text, by their names below its folder. */
  public static Map<String, String> filesOfEpub(byte[] book) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(book))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(
            entry.getName().replaceFirst("^EPUB/", ""), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return files;
  }

  /**
   * Returns what can be searched in an output: a PDF's text, an EPUB's files, or else all of it.
   */
  public static String contentOf(String format, byte[] output) throws IOException {
    return switch (format) {
      case "pdf" -> textOfPdf(output);
      case "epub" -> String.join("\n", filesOfEpub(output).values());
      default -> new String(output, UTF_8);
    };
  }
}
