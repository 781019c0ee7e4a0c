package dev.markup.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.book.image.Images;
import dev.markup.options.BookOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** SVG looks in print as it does in a browser. */
class SvgTest {
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' width='120' height='60'>%s</svg>";
  private static final String GREEN = "<rect width='120' height='60' fill='green'/>";
  private static final Element IMAGE = Element.of("p", Element.of("img", Text.of("p.svg")));

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"flowchart", "boxes-with-html", "gradients-and-markers", "plot", "spans"})
  void looksAsInChromium(String name) throws Exception {
    Files.copy(Pictures.FOLDER.resolve(name + ".svg"), folder.resolve("p.svg"));
    BufferedImage inPdf = Pictures.inked(Pictures.printed("pdf", IMAGE, folder));
    BufferedImage inLatex = Pictures.inked(Pictures.printed("latex", IMAGE, folder));
    int width = (int) Images.read("", Files.readAllBytes(folder.resolve("p.svg"))).width();
    Files.writeString(
        folder.resolve("p.html"), "<img src=p.svg style='margin: 100px; width: " + width + "px'>");
    BufferedImage inBrowser = Pictures.inked(Programs.screenshot(folder));
    for (BufferedImage printed : List.of(inPdf, inLatex)) {
      assertEquals(inBrowser.getWidth(), printed.getWidth(), 4);
      int distance = Pictures.distance(inBrowser, printed, 15);
      assertTrue(distance < 40, "distance " + distance);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        GREEN + "<rect width='120' height='60' fill='transparent'/>",
        "<style>:root{--c:green} rect{fill:var(--c)}</style><rect width='120' height='60'/>",
        "<style>rect{fill:red} svg > .a{fill:hsl(120 100% 25%)} rect{fill:nonsense}</style><rect class='a' width='120' height='60'/>",
        "<defs><rect id='r' width='120' height='60'/></defs><use href='#r' fill='green'/>",
        "<g style='display:none'><g id='r'>"
            + GREEN
            + "</g></g><use href='#r'/><use href='#none'/>",
        "<style>[class~='a']{fill:green}</style><rect class='b a' width='120' height='60'/>",
        "<rect width='120' height='60' fill='url(#none) green'/>",
        "<g aria-label='C:\\temp'>" + GREEN + "</g>",
        "<style>@font-face{font-family:x;src:url(data:application/font-woff;base64,AAAA)}</style>"
            + GREEN,
        "<filter id='f'><feDropShadow dx='0' dy='0'/></filter><g filter='url(#f)'>"
            + GREEN
            + "</g>",
        "<a href='other.html'><rect style='width:120px; height:60px; fill:light-dark(green, red)'/></a>",
        "<rect width='120' height='60' fill='green' stroke='green' paint-order='stroke'/>",
        "<image href='data:image/svg+xml,%3Csvg xmlns=\"http://www.w3.org/2000/svg\" width=\"120\" height=\"60\" style=\"background:green\"/%3E'/>"
      })
  void isGreen(String content) throws Exception {
    Files.writeString(folder.resolve("p.svg"), SVG.formatted(content));
    BufferedImage inPdf = Pictures.inked(Pictures.printed("pdf", IMAGE, folder));
    assertEquals(120, inPdf.getWidth(), 2);
    assertEquals(0, Pictures.distance(inPdf.getRGB(60, 30), 0x008000), 3);
    byte[] png =
        Images.toBitmap(Images.read("", SVG.formatted(content).getBytes(UTF_8)), Assertions::fail)
            .bytes();
    assertEquals(
        0,
        Pictures.distance(ImageIO.read(new ByteArrayInputStream(png)).getRGB(300, 150), 0x008000),
        3);
  }

  @Test
  void hebrewIsDrawnAsPixelsSinceFopWouldReverseIt() throws IOException {
    Files.writeString(folder.resolve("p.svg"), SVG.formatted("<text y='20'>שלום</text>"));
    Published book = Published.of("pdf", IMAGE, BookOptions.defaults().withRoot(folder));
    assertEquals(List.of(), book.codes());
    assertEquals("1", book.content().replaceAll("\\h|\\s", ""));
  }

  @Test
  void theLabelsOfADiagramAreTextInPdf() throws IOException {
    Published book =
        Published.of(
            "pdf", "\\img{flowchart.svg}", BookOptions.defaults().withRoot(Pictures.FOLDER));
    assertTrue(book.content().matches("(?s).*Start\\s+right here.*"), book.content());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "width='1.5em' height='1.5em' viewBox='0 0 512 512' | 24 | 24",
        "width='4ex' viewBox='0 0 2 1' | 32 | 16",
        "viewBox='0 0 1e3 1e3' | 1000 | 1000",
        "width='100%' viewBox='0,0,40,20' | 40 | 20",
        "height='1in' | 300 | 96"
      })
  void hasTheSizeThatItStates(String attributes, int width, int height) throws IOException {
    var image =
        Images.read(
            "", ("<svg xmlns='http://www.w3.org/2000/svg' " + attributes + "/>").getBytes(UTF_8));
    assertEquals(List.of((double) width, (double) height), List.of(image.width(), image.height()));
  }

  static Stream<String> undrawable() {
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(
                i -> "<g id='g%d'><use href='#g%2$d'/><use href='#g%2$d'/></g>".formatted(i, i + 1))
            .collect(Collectors.joining());
    return Stream.of(
        "<rect width='9' height='9' fill='oklch(70% 0.1 200)' style='mix-blend-mode:multiply'/>",
        "<rect width='9' height='9' style='filter:sepia(1)'/>",
        "<style>@font-face{font-family:x;src:url(data:font/woff2;base64,AAAA)}</style><text font-family='x'>a</text>",
        "<filter id='f'><feImage href='data:image/png;base64,AAAA'/></filter>",
        "<text style='writing-mode:vertical-rl'>a</text>",
        "<g id='a'><use href='#a'/></g>",
        "<style>rect{fill:u\\72l(a.svg#b)}</style>",
        "<foreignObject><img xmlns='http://www.w3.org/1999/xhtml' src='a.png'/></foreignObject>",
        doubling);
  }

  @ParameterizedTest
  @MethodSource("undrawable")
  void whatCannotBeDrawnGetsOneWarningAtItsPlace(String content) throws IOException {
    Files.writeString(folder.resolve("p.svg"), SVG.formatted(content));
    for (String format : List.of("pdf", "rtf")) {
      Published book =
          Published.of(format, "a\n\n\\img{p.svg}", BookOptions.defaults().withRoot(folder));
      assertEquals(List.of("bad-image"), book.codes());
      assertEquals(3, book.diagnostics().get(0).range().line());
    }
  }

  @Test
  void theWarningOfAnInnerImageSurvivesTheChangeFromVectorsToPixels() throws IOException {
    String inner = SVG.formatted("<rect width='9' height='9' style='mix-blend-mode:multiply'/>");
    String url =
        "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(inner.getBytes(UTF_8));
    Files.writeString(
        folder.resolve("p.svg"), SVG.formatted("<image opacity='0.5' href='" + url + "'/>"));
    Published book = Published.of("pdf", IMAGE, BookOptions.defaults().withRoot(folder));
    assertEquals(List.of("bad-image"), book.codes());
    String message = book.diagnostics().get(0).message();
    assertTrue(message.contains("blend"), message);
  }
}
