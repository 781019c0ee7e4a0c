package dev.markup.book.image;

import dev.markup.book.svg.PlainSvg;
import dev.markup.book.svg.SvgFile;
import dev.markup.book.svg.SvgNormalizer;
import dev.markup.book.svg.SvgPainter;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Reads and converts images. */
public final class Images {
  private static final int MAX_NESTING = 3;

  private Images() {}

  /**
   * Detects the kind of a file by its content, and checks it.
   *
   * @param path where it came from, or empty if from no file
   * @throws IOException with the reason, if it is no image that can be used
   */
  public static Image read(String path, byte[] bytes) throws IOException {
    return SvgFile.looksLikeXml(bytes)
        ? Image.ofSvg(path, SvgFile.read(bytes))
        : Bitmaps.read(path, bytes);
  }

  /**
   * Returns an image as a PNG or a JPEG of a plain kind, to be shown at the same size.
   *
   * @param problems takes each part of an SVG that cannot be drawn, as a noun phrase
   */
  public static Image toBitmap(Image image, Consumer<String> problems) throws IOException {
    return toBitmap(image, problems, 0);
  }

  /** Returns an SVG that FOP can draw, or a bitmap if it cannot draw this one. */
  public static Image toVectors(Image svg, Consumer<String> problems) throws IOException {
    InnerImages inner = new InnerImages(0);
    PlainSvg plain = normalize(svg, false, inner);
    if (!SvgPainter.suitsPdf(plain)) {
      return paint(svg, problems, inner);
    }
    plain.problems().forEach(problems);
    return svg.withContent(Image.Kind.SVG, plain.bytes());
  }

  /** Returns an SVG whose labels in HTML, if it has any, are SVG's own text. */
  public static Image withoutHtml(Image svg) throws IOException {
    return svg.svg().hasHtml()
        ? svg.withContent(Image.Kind.SVG, normalize(svg, false, new InnerImages(0)).bytes())
        : svg;
  }

  /** Returns a PNG or a JPEG with fewer pixels, within limits on its bytes and its longer side. */
  public static Reduced reduce(Image bitmap, long maxBytes, int maxSide) throws IOException {
    BufferedImage pixels = Bitmaps.pixels(bitmap.bytes());
    byte[] bytes;
    int side;
    do {
      pixels = Bitmaps.scaled(pixels, (pixels.getWidth() + 1) / 2, (pixels.getHeight() + 1) / 2);
      bytes = Bitmaps.encode(pixels, bitmap.kind());
      side = Math.max(pixels.getWidth(), pixels.getHeight());
    } while ((bytes.length > maxBytes || side > maxSide) && side > 1);
    return new Reduced(bitmap.withContent(bitmap.kind(), bytes), side);
  }

  /** Returns a PNG of a formula's SVG, with a width and a height in pixels. */
  public static Image ofFormula(String svg, int width, int height) throws IOException {
    return Image.ofPixels(
        "",
        Image.Kind.PNG,
        Bitmaps.encode(SvgPainter.paintShapes(svg, new Dimension(width, height)), Image.Kind.PNG),
        width,
        height);
  }

  /** A smaller copy of an image, and the pixels of its longer side. */
  public record Reduced(Image image, int longerSide) {}

  /** Returns the bytes of a PNG or a JPEG that is mirrored from left to right. */
  public static byte[] mirrored(Image bitmap) throws IOException {
    BufferedImage pixels = Bitmaps.pixels(bitmap.bytes());
    return Bitmaps.encode(
        Bitmaps.turned(pixels, Orientation.MIRRORED, pixels.getColorModel().hasAlpha()),
        bitmap.kind());
  }

  private static Image toBitmap(Image image, Consumer<String> problems, int nesting)
      throws IOException {
    if (new BitmapHeader(image.bytes()).suitsPrint()) {
      return image;
    } else if (image.kind() == Image.Kind.JPEG) {
      return toRgb(image);
    } else if (image.kind() != Image.Kind.SVG) {
      return image.withContent(
          Image.Kind.PNG, Bitmaps.encode(Bitmaps.pixels(image.bytes()), Image.Kind.PNG));
    }
    return paint(image, problems, new InnerImages(nesting));
  }

  /** A bitmap can have the machine's fonts, so its text is laid out anew. */
  private static Image paint(Image svg, Consumer<String> problems, InnerImages inner)
      throws IOException {
    PlainSvg plain = normalize(svg, true, inner);
    plain.problems().forEach(problems);
    return svg.withContent(
        Image.Kind.PNG,
        Bitmaps.encode(SvgPainter.paint(plain, svg.width(), svg.height()), Image.Kind.PNG));
  }

  /** Viewers differ over CMYK, but can all show it if Java cannot convert it. */
  private static Image toRgb(Image jpeg) {
    try {
      return jpeg.withContent(
          Image.Kind.JPEG, Bitmaps.encode(Bitmaps.pixels(jpeg.bytes()), Image.Kind.JPEG));
    } catch (IOException beforeJava18) {
      return jpeg;
    }
  }

  private static PlainSvg normalize(Image svg, boolean isForBitmap, InnerImages inner)
      throws IOException {
    if (inner.nesting > MAX_NESTING) {
      throw new IOException("it has SVG inside SVG more than " + MAX_NESTING + " deep");
    }
    return SvgNormalizer.normalize(svg.svg(), isForBitmap, inner);
  }

  /** Converts each image inside an SVG once, even if the SVG is first tried as vectors. */
  private static final class InnerImages implements SvgNormalizer.EmbeddedImages {
    private final int nesting;
    private final Map<ByteBuffer, Bitmap> converted = new HashMap<>();
    private final Map<ByteBuffer, Set<String>> problemsOf = new HashMap<>();

    InnerImages(int nesting) {
      this.nesting = nesting;
    }

    @Override
    public Bitmap convert(byte[] bytes, Consumer<String> problems) throws IOException {
      ByteBuffer key = ByteBuffer.wrap(bytes);
      Set<String> found = problemsOf.computeIfAbsent(key, any -> new LinkedHashSet<>());
      found.forEach(problems);
      Bitmap bitmap = converted.get(key);
      if (bitmap == null) {
        Image image =
            Bitmaps.turned(toBitmap(read("", bytes), problems.andThen(found::add), nesting + 1));
        bitmap = new Bitmap(image.dataUrl(), image.width(), image.height());
        converted.put(key, bitmap);
      }
      return bitmap;
    }
  }
}
