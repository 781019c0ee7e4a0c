package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.markup.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** A book in a folder of its own, published by the command. */
record BookFolder(Path folder) {
  BookFolder with(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), content);
    return this;
  }

  /** Writes an edition 2 configuration with more keys, and a chapter of each text. */
  BookFolder of(String keys, String... chapters) throws IOException {
    List<String> names = new ArrayList<>();
    for (String text : chapters) {
      names.add("\"" + (names.size() + 1) + ".markup\"");
      with(names.size() + ".markup", text);
    }
    return with("markup.toml", "edition = 2\nchapters = " + names + "\n" + keys);
  }

  Run run(String extension, String... flags) {
    return Run.markup(
        Stream.concat(
                Stream.of(
                    "--config",
                    folder.resolve("markup.toml"),
                    "-o",
                    folder.resolve("book." + extension)),
                Stream.of(flags))
            .toArray());
  }

  /** Publishes the book, which must give no warning. */
  byte[] bytes(String extension) throws IOException {
    Run run = run(extension, "--strict");
    assertEquals(0, run.status(), run.err());
    return Files.readAllBytes(folder.resolve("book." + extension));
  }

  /**
   * Returns the text that a reader sees, on one line. LaTeX is compiled, and RTF is laid out by
   * LibreOffice.
   */
  String text(String extension) throws IOException, InterruptedException {
    byte[] output = bytes(extension);
    return oneLine(
        switch (extension) {
          case "tex" -> Programs.compileBook(folder, "lualatex");
          case "rtf" -> Judges.textOfPdf(Files.readAllBytes(Programs.convertBook(folder, "pdf")));
          case "pdf" -> Judges.textOfPdf(output);
          default -> org.jsoup.Jsoup.parse(Judges.contentOf(extension, output)).text();
        });
  }

  /** Returns the text of each page of a PDF in the folder, by the page's label. */
  Map<String, String> pages() throws IOException {
    Map<String, String> pages = new LinkedHashMap<>();
    try (PDDocument document = Loader.loadPDF(folder.resolve("book.pdf").toFile())) {
      String[] labels = document.getDocumentCatalog().getPageLabels().getLabelsByPageIndices();
      PDFTextStripper stripper = new PDFTextStripper();
      for (int i = 0; i < labels.length; i++) {
        stripper.setStartPage(i + 1);
        stripper.setEndPage(i + 1);
        pages.put(labels[i], oneLine(stripper.getText(document)));
      }
    }
    return pages;
  }

  static String oneLine(String text) {
    return text.replaceAll("[\\s\\u00a0]+", " ");
  }

  static void assertShows(String text, String... parts) {
    assertEquals(List.of(), Stream.of(parts).filter(part -> !text.contains(part)).toList(), text);
  }

  /** Publishes the book as a web page, whatever its warnings. */
  org.jsoup.nodes.Document page() throws IOException {
    Run run = run("html");
    assertEquals(0, run.status(), run.err());
    return org.jsoup.Jsoup.parse(folder.resolve("book.html"));
  }
}
