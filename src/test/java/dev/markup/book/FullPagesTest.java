package dev.markup.book;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.markup.diagnostic.Code;
import dev.markup.options.BookOptions;
import dev.markup.options.Paper;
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
  private static final long SEED = Long.getLong("seed", 20261229);

  static IntStream kinds() {
    return IntStream.range(0, CrowdedTree.KINDS);
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void everyWordIsOnAPageOfThePdf(int kind) throws IOException {
    for (String paper : CrowdedTree.PAPERS) {
      CrowdedTree tree = new CrowdedTree(SEED + paper.hashCode() + kind, kind, 4);
      Published book =
          Published.of("pdf", tree.root, Published.EXAMPLES.withPaper(Paper.of(paper)));
      assertEquals(
          List.of(),
          book.diagnostics().stream().filter(one -> one.code() == Code.PAGE_OVERFLOW).toList(),
          paper);
      assertEquals(List.of(), Judges.missingWords(tree.words, visibleText(book.bytes())), paper);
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
      String text = visibleText(Files.readAllBytes(folder.resolve("book.pdf")));
      assertEquals(List.of(), Judges.missingWords(tree.words, text), "kind " + trees.indexOf(tree));
    }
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

  /** Leaves out the page numbers and running heads too, which could fall inside a broken word. */
  private static String visibleText(byte[] pdf) throws IOException {
    try (PDDocument document = Loader.loadPDF(pdf)) {
      return Judges.textInside(document, 36);
    }
  }
}
