package dev.markup.book;

import static dev.markup.book.BookFolder.assertShows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.markup.cli.Run;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MathTest {
  private static final String MACROS =
      "[macros]\nR = '\\mathbb{R}'\nnorm = '\\lVert #1 \\rVert'\nloop = '\\sqrt{\\loop}'\nread = '\\input{#1}'\n"
          + "a = '\\b\\b\\b\\b\\b\\b'\nb = '\\sqrt{\\c\\c\\c\\c\\c\\c}'\nc = '\\sqrt{\\d\\d\\d\\d\\d\\d}'\nd = '\\sqrt{\\e\\e\\e\\e\\e\\e}'\ne = '\\sqrt{xxxxxxxxx}'";

  private static final String EVERYWHERE =
      """
      * Of $O(n^2)$

      $$ p &= q \\\\ r &= \\mathbb{1} \\mathscr{f} ℝ f'(\\vec v) |x| $$

      $\\begin{matrix} 1&2&3&4&5&6&7&8&9&10&11 \\end{matrix}$

      $α \\lt \\norm{\\bm{v}} \\in \\R$\\note{$\\sum_i x_i$} \\ref{one}, \\ref{two}.

      $$ [label=one]
      \\begin{align} a &= \\boxed{b} \\\\ % \\nothing
      c &= \\color{navy}{\\cancel{d}} \\text{ café} \\end{align}
      $$

      $$ \\begin{multline*} a \\\\ + b \\end{multline*} \\label{two} \\tag{A} $$

      \\caption{For $k$}

      | $\\begin{pmatrix} 1 & 0 \\\\ 0 & 1 \\end{pmatrix}$ | $\\,$ |

      ## tip

      $$ \\left( \\begin{array}{c|c} 1 & 2 \\\\ \\hline 3 & 4 \\end{array} \\right) $$

      ##.
      """;

  @TempDir Path folder;

  @Test
  void formulasWorkWhereverTextDoes() throws Exception {
    BookFolder book = new BookFolder(folder).of("toc = true\n" + MACROS, EVERYWHERE);
    for (String extension : List.of("pdf", "tex", "html")) {
      assertShows(book.text(extension), "Equation 1.1, Equation A.", "(1.1)", "(A)");
    }
    assertEquals(Set.of(), VeraPdf.failures(book.bytes("pdf")));
    Judges.assertValidHtml(book.bytes("html"));
    Judges.assertValidEpub(book.bytes("epub"));
    assertShows(
        Files.readString(folder.resolve("book.tex")),
        "\\begin{aligned} p &= q",
        "\\mathbf{1}",
        "\\ensuremath{\\mathbb{R}}");
    assertShows(book.page().select("math").text(), "ℝ", "𝒗", "‖");
    assertShows(Judges.contentOf("rtf", book.bytes("rtf")), "{\\sv O(n^2)}", "\\pngblip");
  }

  /** RTF's picture is drawn from the same SVG by a library. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\hat a = \\frac{1}{\\sqrt 2}",
        "\\left| \\begin{array}{c|c} 1 \\\\ \\hline 2 & 3 \\\\ 4 \\end{array} \\right|",
        "\\boxed{\\overbrace{abcdef}}"
      })
  void aPdfHasAllTheInkOfAFormula(String tex) throws Exception {
    BookFolder book =
        new BookFolder(folder)
            .of("[math]\nsize = 2\n[head]\nnumber-color = \"white\"", "$" + tex + "$");
    String hex =
        Judges.contentOf("rtf", book.bytes("rtf"))
            .replaceFirst("(?s).*pichgoal\\d+\n([^}]*).*", "$1")
            .replace("\n", "");
    double expected = ink(ImageIO.read(new ByteArrayInputStream(HexFormat.of().parseHex(hex))));
    try (var pdf = Loader.loadPDF(book.bytes("pdf"))) {
      assertEquals(1, ink(new PDFRenderer(pdf).renderImage(0, 5)) / expected, 0.04);
    }
  }

  private static double ink(BufferedImage image) {
    return IntStream.of(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .mapToDouble(pixel -> (pixel >>> 24) * (255 - (pixel & 255)))
        .sum();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "¦",
      quoteCharacter = '´',
      textBlock =
          """
      \\frac{a ¦ missing close brace
      \\input{/etc/hostname} ¦ \\input is not defined
      \\text{\\input{x}} ¦ \\input is not defined
      \\begin{array}{@{\\write18{x}}c} a \\end{array} ¦ \\write is not defined
      \\begin{array}{@{\\begin{input}{x}}c} a \\end{array} ¦ {input} is not defined
      \\begin{array}{@{^^5cinput x}c} a \\end{array} ¦ it has ^^
      \\read{x} ¦ \\input is not defined
      \\href{https://example.org}{a} ¦ \\href cannot be used
      \\mmlToken{mi}[href="x"]{a} ¦ \\mmlToken cannot be used
      \\color{url(x)}{a} ¦ is not a colour
      \\newcommand{\\x}{y} ¦ under [macros]
      \\DeclareMathOperator{\\x}{y} ¦ under [macros]
      \\loop ¦ passes the limit
      \\a ¦ passes the limit
      """)
  void aBadFormulaIsReportedAndPrintedAsText(String tex, String message) throws Exception {
    BookFolder book = new BookFolder(folder).of(MACROS, "a\n\nb $" + tex + "$");
    assertShows(book.run("tex", "--raw").err(), "1.markup:3:", "bad-formula", message);
    String latex = Files.readString(folder.resolve("book.tex"));
    assertFalse(latex.contains("\\(") || latex.contains("\\userread"), latex);
    assertEquals(tex, book.page().selectFirst("code").text());
  }

  @Test
  void aMistakeInADisplayHasItsOwnLine() throws Exception {
    assertShows(
        new BookFolder(folder).of("", "$$\na +\n\\nosuch\n$$").run("html").err(), "1.markup:3:");
  }

  @Test
  void aMacroOfOneBookIsUnknownInTheNext() throws Exception {
    BookFolder book = new BookFolder(folder);
    assertShows(book.of("[macros]\nmine = 'y'", "$\\mine$").text("html"), "y");
    assertShows(book.of("", "$\\mine$").run("html").err(), "\\mine is not defined");
    assertShows(
        book.of("[macros]\nbad = \"\\bar x\"", "a").run("html").err(),
        "markup.toml:4:",
        "single quotation marks");
  }

  @Test
  void aFormulaThatMustShrinkFarIsReported() throws Exception {
    assertShows(
        new BookFolder(folder).of("", "$$ " + "a+".repeat(50) + "b $$").run("pdf").err(),
        "page-overflow");
  }

  @Test
  void gfmHasFormulasInEdition1() {
    assertShows(
        Run.piping("$a^2$\n\n```math\nb \\label{c}\n```", "-f", "gfm", "-t", "html", "--fragment")
            .out(),
        "<msup>",
        "display=\"block\"",
        "(1)");
  }
}
