package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.book.Judges;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Includes and images. */
class IncludesAndImagesTest extends TempFolderFixture {
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' xmlns:x='http://www.w3.org/1999/xlink' viewBox='0 0 9 9'>%s</svg>";

  @Test
  void anIncludeGivesADocumentsBlocksOrAnyOtherFilesText() throws IOException {
    write("sub/b.markup", "\\i{b}\n\n## include c.xml ##.");
    write("sub/c.xml", "\ufeff<c>\r\n\t</c>\r\n");
    Run run =
        Run.markup("-t", "html", "--fragment", write("a.markup", "## include sub/b.markup ##."));
    assertEquals(
        new Run(
            0,
            "<p><i>b</i></p>\n<pre><code class=\"language-xml\">&lt;c&gt;\n\t&lt;/c&gt;</code></pre>\n",
            ""),
        run);
  }

  @Test
  void anErrorInAnIncludedFileNamesAndQuotesThatFile() throws IOException {
    write("b.markup", "one\n\n\\i{two\n\n[three]");
    String err = Run.markup("check", write("a.markup", "## include b.markup ##.")).err();
    assertTrue(
        err.matches("(?s)\\S*b.markup:3:1: .*\\| \\\\i\\{two.*b.markup:5:1: .*\\| \\[three].*"),
        err);
  }

  @Test
  void aCycleIsAnErrorThatShowsTheLoop() throws IOException {
    write("b.markup", "b\n\n## include a.markup ##.");
    Run run = Run.markup(write("a.markup", "## include b.markup ##."), "-o", at("a.html"));
    assertEquals(List.of("3 include-cycle"), run.rows());
    assertTrue(run.err().matches("(?s).*a.markup → \\S*b.markup → \\S*a.markup.*"), run.err());
    assertEquals(1, run.status());
    assertFalse(Files.exists(at("a.html")));
  }

  @Test
  void includesAreSubjectToTheDepthAndSizeLimits() throws IOException {
    for (int i = 0; i < 17; i++) {
      write(i + ".markup", ("## include " + (i + 1) + ".markup ##.\n\n").repeat(i < 5 ? 1 : 2));
      write("wide" + i + ".markup", ("## include wide" + (i + 1) + ".markup ##.\n\n").repeat(10));
    }
    write("17.markup", "end");
    write("wide17.markup", "");
    assertEquals(new Run(0, "", ""), Run.markup("check", at("1.markup")));
    assertTrue(Run.markup("check", at("0.markup")).rows().contains("1 include-limit"));
    assertEquals(0, Run.markup("check", "--max-include-depth", 17, at("0.markup")).status());
    assertTrue(Run.markup("check", at("wide2.markup")).err().contains("[document-size-limit]"));
  }

  @Test
  void nothingOutsideTheRootIsReadEvenThroughALink() throws IOException {
    write("secret.txt", "secret");
    Path book =
        write(
            "book/a.markup",
            "## include ../secret.txt ##.\n\n## include link.txt ##.\n\n## include none/../link.txt ##.\n\n\\img{../secret.txt}");
    Files.createSymbolicLink(at("book/link.txt"), at("secret.txt"));
    Run run = Run.markup("-t", "html", "--fragment", "--recover", book);
    assertEquals(List.of("1 outside-root", "3 outside-root", "5 outside-root"), run.rows());
    assertFalse(run.out().contains(">secret<"));
    assertEquals("7 missing-image", Run.markup("check", book).rows().get(3));
    assertTrue(
        Run.markup("-t", "html", "--recover", "--root", folder, book).out().contains(">secret<"));
  }

  @Test
  void theOutputNeverReplacesAnIncludedFile() throws IOException {
    write("listing.html", "mine");
    assertEquals(
        List.of("1 bad-include"),
        Run.markup(write("a.markup", "## include listing.html ##."), "-o", at("listing.html"))
            .rows());
    assertEquals("mine", read("listing.html"));
  }

  @ParameterizedTest
  @CsvSource({
    "html, data:image/",
    "epub, EPUB/images/p-",
    "pdf, /Subtype /Image",
    "tex, \\includegraphics",
    "rtf, \\pict"
  })
  void anImageIsFoundBesideItsChapterWhateverItsKind(String extension, String sign)
      throws IOException {
    for (String kind : List.of("png", "jpg", "gif", "bmp")) {
      Files.write(write("sub/p." + kind, ""), picture(kind));
      Run run =
          Run.markup(
              write("one.markup", "a"),
              write("sub/two.markup", "\\img{p." + kind + "}"),
              "-o",
              at("book." + extension));
      assertEquals(new Run(0, "", ""), run);
      assertTrue(
          Files.readString(at("book." + extension), StandardCharsets.ISO_8859_1).contains(sign),
          kind);
    }
  }

  @Test
  void latexGetsACopyOfEachImageBesideIt() throws IOException {
    Files.write(at("my 100%.png"), picture("png"));
    Files.createDirectory(at("out"));
    assertEquals(
        0, Run.markup(write("a.markup", "\\img{my 100%.png}"), "-o", at("out/a b.tex")).status());
    Matcher path =
        Pattern.compile("includegraphics.*\\{(a-b-images/my-100-\\w+.png)}")
            .matcher(read("out/a b.tex"));
    assertTrue(path.find());
    assertArrayEquals(picture("png"), Files.readAllBytes(at("out/" + path.group(1))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"html", "epub", "pdf", "tex", "rtf"})
  void aBadImageIsAWarningWithItsPosition(String extension) throws IOException {
    List<byte[]> images = new ArrayList<>();
    for (String kind : List.of("png", "jpg")) {
      images.add(Arrays.copyOf(picture(kind), picture(kind).length * 3 / 4));
    }
    Stream.of(
            "",
            "text",
            "<svg",
            SVG.formatted("<script/>"),
            SVG.formatted("<image x:href='a.markup'/>"),
            SVG.formatted("<style>@import 'a.css';</style>"),
            "<!DOCTYPE svg [<!ENTITY e SYSTEM 'a.markup'>]>" + SVG.formatted("<text>&e;</text>"))
        .forEach(text -> images.add(text.getBytes(UTF_8)));
    for (byte[] image : images) {
      Files.write(at("p.png"), image);
      Run run = Run.markup(write("a.markup", "a\n\n\\img{p.png}"), "-o", at("book." + extension));
      assertEquals(List.of("3 bad-image"), run.rows(), run.err());
      assertEquals(0, run.status());
    }
  }

  @Test
  void svgKeepsTheWordsOfItsHtmlAndTheShapeOfATinyBox() throws IOException {
    String label =
        "<foreignObject width='8' height='4'><p xmlns='http://www.w3.org/1999/xhtml'>a<br/>b</p></foreignObject>";
    write("p.svg", SVG.formatted(label).replace("0 0 9 9", "0 0 0.5 0.5"));
    Run.markup(write("a.markup", "\\img{p.svg}"), "-o", at("a.epub"));
    String svg = Judges.contentOf("epub", Files.readAllBytes(at("a.epub")));
    assertTrue(svg.matches("(?s).*height=\"300\".*>a</text>.*>b</text>.*"), svg);
  }

  @Test
  void aHugeNameOfAFileOrLengthInSvgIsReadToItsEnd() throws IOException {
    write(
        "p.svg",
        SVG.replace("viewBox", "width='" + "1".repeat(200_000) + "x' viewBox").formatted(""));
    Path text = write("a.markup", "\\img{p.svg} [" + "a.bb#".repeat(100_000) + " c]");
    assertEquals(List.of("1 undefined-link"), Run.markup("check", text).rows());
  }

  private static byte[] picture(String kind) throws IOException {
    BufferedImage image = new BufferedImage(90, 90, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, 90, 90, new java.util.Random(1).ints(90 * 90).toArray(), 0, 90);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, kind, bytes);
    return bytes.toByteArray();
  }
}
