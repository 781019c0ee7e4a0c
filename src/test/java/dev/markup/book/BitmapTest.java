package dev.markup.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.markup.options.BookOptions;
import dev.markup.tree.Element;
import dev.markup.tree.Text;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures made of pixels keep their colours, size and orientation, and are stored once. */
class BitmapTest {
  private static final int GREY = 0x808080;

  @TempDir Path folder;

  static Stream<Arguments> greyPictures() {
    return Stream.of("pdf", "latex")
        .flatMap(
            format ->
                Stream.of("cmykrot.jpg", "grayrot.jpg", "gray16.png", "dpi1.jpg")
                    .map(name -> Arguments.of(format, name)));
  }

  @ParameterizedTest
  @MethodSource("greyPictures")
  void greyStaysGrey(String format, String name) throws Exception {
    BufferedImage seen = printed(format, name);
    assertEquals(
        0, Pictures.distance(seen.getRGB(seen.getWidth() / 2, seen.getHeight() / 2), GREY), 6);
  }

  @Test
  void webpIsShown() throws Exception {
    BufferedImage seen = printed("pdf", "a.webp");
    assertEquals(0, Pictures.distance(seen.getRGB(200, 2), 0xFF0000), 20);
  }

  /** Whether Java can decode it depends on the machine's library. */
  @Test
  void aJpegOfARareCodingIsConvertedOrReportedAtItsPlace() throws IOException {
    Published book =
        Published.of(
            "rtf", "a\n\n\\img{arith.jpg}", BookOptions.defaults().withRoot(Pictures.FOLDER));
    assertFalse(book.content().contains("jpegblip"));
    assertEquals(
        book.content().contains("pngblip") ? List.of() : List.of(3),
        book.diagnostics().stream().map(one -> one.range().line()).toList());
  }

  @Test
  void aFilesResolutionGivesItsSize() throws Exception {
    assertEquals(2 * 96, printed("pdf", "d300.png").getWidth(), 1);
    assertTrue(
        Published.of("html", "\\img{d300.png}", BookOptions.defaults().withRoot(folder))
            .html()
            .contains("width='192'"));
  }

  @Test
  void aSizeInEmsIsRelativeToTheTextAndAQueryIsNoPartOfTheName() throws Exception {
    Files.copy(Pictures.FOLDER.resolve("d300.png"), folder.resolve("a.png"));
    Element icon =
        Element.of("img").withAttribute("src", "a.png?raw=true#x").withAttribute("height", "2em");
    assertEquals(32, Pictures.inked(Pictures.printed("pdf", icon, folder)).getHeight(), 1);
    assertTrue(
        Published.of("html", icon, BookOptions.defaults().withRoot(folder))
            .html()
            .contains("height: 2em"));
  }

  /** The stored picture is twice as wide as it is high, and black in its top left corner. */
  @ParameterizedTest
  @CsvSource({
    "pdf,1,0,0",
    "pdf,2,1,0",
    "pdf,3,1,1",
    "pdf,4,0,1",
    "pdf,5,0,0",
    "pdf,6,1,0",
    "pdf,7,1,1",
    "pdf,8,0,1",
    "latex,4,0,1",
    "latex,6,1,0",
    "latex,7,1,1",
    "rtf,6,1,0",
    "rtf,7,1,1"
  })
  void aPhotographIsTurnedAsItsCameraAsks(String format, int orientation, int right, int down)
      throws Exception {
    Files.write(folder.resolve("p.jpg"), photograph(orientation));
    BufferedImage seen =
        Pictures.inked(Pictures.printed(format, Element.of("img", Text.of("p.jpg")), folder));
    assertEquals(orientation > 4 ? 64 : 128, seen.getWidth(), 2);
    assertEquals(
        0,
        Pictures.distance(
            seen.getRGB(8 + right * (seen.getWidth() - 16), 8 + down * (seen.getHeight() - 16)), 0),
        20);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pdf", "epub", "rtf"})
  void aPhotographIsNotEncodedAgain(String format) throws IOException {
    byte[] jpeg = photograph(6);
    Files.write(folder.resolve("p.jpg"), jpeg);
    byte[] book =
        Published.of(format, "\\img{p.jpg}", BookOptions.defaults().withRoot(folder)).bytes();
    String hex =
        format.equals("rtf")
            ? new String(book, UTF_8).replace("\n", "")
            : HexFormat.of().formatHex(book);
    assertTrue(hex.contains(HexFormat.of().formatHex(jpeg, jpeg.length - 200, jpeg.length)));
  }

  @ParameterizedTest
  @CsvSource({"html,png,2", "epub,png,2", "pdf,png,2", "rtf,png,35", "html,svg,2", "pdf,svg,8"})
  void anImageWithManyUsesIsStoredOnce(String format, String kind, int mostTimesLarger)
      throws IOException {
    java.util.Random random = new java.util.Random(1);
    BufferedImage noise = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
    noise.setRGB(0, 0, 200, 200, random.ints(200 * 200).toArray(), 0, 200);
    ImageIO.write(noise, "png", folder.resolve("a.png").toFile());
    String path =
        random.ints(20_000, 0, 99).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    Files.writeString(
        folder.resolve("a.svg"),
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 99 99'><path d='M"
            + path
            + "'/></svg>");
    Files.copy(folder.resolve("a." + kind), folder.resolve("copy." + kind));
    BookOptions options = BookOptions.defaults().withRoot(folder);
    int once = Published.of(format, "\\img{a." + kind + "}", options).bytes().length;
    String source = "\\img{a.%1$s} \\img{copy.%1$s}\n\n".formatted(kind).repeat(100);
    int often = Published.of(format, source, options).bytes().length;
    assertTrue(often < once * mostTimesLarger, often + " against " + once);
  }

  @Test
  void aSharedImageShowsInABrowser() throws Exception {
    Files.copy(Pictures.FOLDER.resolve("gray16.png"), folder.resolve("a.png"));
    Published page =
        Published.of("html", "\\img{a.png}".repeat(3), BookOptions.defaults().withRoot(folder));
    Judges.assertValidHtml(page.bytes());
    Files.writeString(
        folder.resolve("p.html"),
        page.content().replace("<main>", "<main style='padding-top: 99px'>"));
    assertEquals(3 * 96, Pictures.inked(Programs.screenshot(folder)).getWidth(), 1);
  }

  private BufferedImage printed(String format, String name) throws Exception {
    Files.copy(Pictures.FOLDER.resolve(name), folder.resolve(name));
    return Pictures.inked(Pictures.printed(format, Element.of("img", Text.of(name)), folder));
  }

  private static byte[] photograph(int orientation) throws IOException {
    BufferedImage stored = new BufferedImage(128, 64, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 128 * 64; i++) {
      stored.setRGB(i % 128, i / 128, i % 128 < 32 && i / 128 < 32 ? 0 : GREY + i % 7);
    }
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    ImageIO.write(stored, "jpg", jpeg);
    String exif = "ffe10022 457869660000 49492a0008000000 0100 1201030001000000 0%s000000 00000000";
    ByteArrayOutputStream photograph = new ByteArrayOutputStream();
    photograph.write(jpeg.toByteArray(), 0, 20);
    photograph.write(HexFormat.of().parseHex(exif.formatted(orientation).replace(" ", "")));
    photograph.write(jpeg.toByteArray(), 20, jpeg.size() - 20);
    return photograph.toByteArray();
  }
}
