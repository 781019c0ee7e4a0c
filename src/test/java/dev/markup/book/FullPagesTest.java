package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.diagnostic.Code;
import dev.markup.options.BookOptions;
import dev.markup.options.Paper;
import dev.markup.options.TagStyle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Nothing is pushed off a page, however little room there is. */
class FullPagesTest {
  private static final long SEED = 20261229;

  static IntStream kinds() {
    return IntStream.range(0, CrowdedTree.KINDS);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyWordIsOnAPageOfThePdf(int kind) throws IOException {
    for (String paper : CrowdedTree.PAPERS) {
      CrowdedTree tree = new CrowdedTree(SEED + paper.hashCode() + kind, kind, 4);
      BookOptions options =
          (paper.hashCode() + kind) % 2 == 0 ? Published.EXAMPLES : Published.EDITION_2;
      Published book = Published.of("pdf", tree.root, options.withPaper(Paper.of(paper)));
      assertEquals(
          List.of(),
          book.diagnostics().stream().filter(one -> one.code() == Code.PAGE_OVERFLOW).toList(),
          paper);
      assertEquals(List.of(), lostWords(tree, book.bytes()), paper);
    }
  }

  @Test
  void everyWordIsOnAPageOfTheLatex(@TempDir Path folder) throws IOException, InterruptedException {
    List<CrowdedTree> trees =
        kinds().mapToObj(kind -> new CrowdedTree(SEED + kind, kind, 2)).toList();
    for (CrowdedTree tree : trees) {
      Published.writer("latex", Published.EXAMPLES.withPaper(Paper.of("4x6in")))
          .write(tree.root, folder.resolve("book.tex"));
      Programs.run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "book.tex");
      byte[] pdf = Files.readAllBytes(folder.resolve("book.pdf"));
      assertEquals(List.of(), lostWords(tree, pdf), "kind " + trees.indexOf(tree));
    }
  }

  @Test
  void aChapterWhoseNoteFindsNoRoomGetsEndnotesAndAWarning() throws IOException {
    String crowded =
        """
        \\tr{\\td{\\img{%1$s}}}\\tr{\\td{\\big{x}}}

        \\img{%1$s \\caption{x\\note{\\img{%1$s}}}}

        \\tr{\\td{\\p{\\img{%1$s}}}\\td{\\p{\\big{a}\\note{\\big{W}\\img{%1$s} end7}}}}
        """
            .formatted("pictures/cover.png");
    Published book =
        Published.of(
            "pdf",
            "* One\n\na\\note{b}\n\n* Two\n\nc\n\n" + crowded,
            Published.EXAMPLES
                .withTagStyle("big", TagStyle.plain().withSize("60pt"))
                .withPaper(Paper.of("22x4in")));
    assertEquals(
        List.of("unwritable-element 11"),
        book.diagnostics().stream()
            .filter(one -> one.message().contains("note"))
            .map(one -> one.code().id() + " " + one.range().line())
            .toList());
    assertTrue(book.content().contains("end7"));
  }

  @Test
  void aHeadingStaysWithItsText() throws IOException {
    String source =
        IntStream.range(0, 150)
            .mapToObj(i -> "** Head\n\n" + "word ".repeat(1 + i * 7 % 60))
            .collect(Collectors.joining("\n\n"));
    byte[] pdf =
        Published.of("pdf", source, BookOptions.defaults().withPaper(Paper.of("4x6in"))).bytes();
    assertFalse(Pattern.compile("Head\\s+\\d").matcher(Judges.textOfPdf(pdf)).find());
  }

  /**
   * A page number can fall inside a broken word, so such a word is also looked for without those.
   */
  private static List<String> lostWords(CrowdedTree tree, byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      List<String> missing = Judges.missingWords(tree.words, Judges.textInside(document, 0));
      return Judges.missingWords(
          missing,
          Judges.textInside(
              document, Math.max(36, document.getPage(0).getMediaBox().getHeight() * 0.1f)));
    }
  }
}
