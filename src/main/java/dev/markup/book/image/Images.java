package dev.markup.book.image;

import dev.markup.book.svg.PlainSvg;
import dev.markup.book.svg.SvgFile;
import dev.markup.book.svg.SvgNormalizer;
import dev.markup.book.svg.SvgPainter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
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
   * Returns an image as a PNG of 8 bits or a JPEG, to be shown at the same size.
   *
   * @param problems takes each part of an SVG that cannot be drawn, as a noun phrase
   */
  public static Image toBitmap(Image image, Consumer<String> problems) throws IOException {
    return toBitmap(image, problems, 0);
  }

  /** Returns an SVG that FOP can draw, or a bitmap if it cannot draw this one. */
  public static Image toVectors(Image svg, Consumer<String> problems) throws IOException {
    PlainSvg plain = normalize(svg, false, 0);
    if (!SvgPainter.suitsPdf(plain)) {
      return toBitmap(svg, problems);
    }
    plain.problems().forEach(problems);
    return svg.withContent(Image.Kind.SVG, plain.bytes());
  }

  /** Returns an SVG whose labels in HTML, if it has any, are SVG's own text. */
  public static Image withoutHtml(Image svg) throws IOException {
    return svg.svg().hasHtml()
        ? svg.withContent(Image.Kind.SVG, normalize(svg, false, 0).bytes())
        : svg;
  }

  /** Returns a PNG or a JPEG with fewer pixels, so that it takes at most some bytes. */
  public static Reduced reduce(Image bitmap, long maxBytes) throws IOException {
    BufferedImage pixels = Bitmaps.pixels(bitmap.bytes());
    byte[] bytes;
    do {
      pixels = Bitmaps.halved(pixels);
      bytes = Bitmaps.encode(pixels, bitmap.kind().name());
    } while (bytes.length > maxBytes && pixels.getWidth() * pixels.getHeight() > 1);
    return new Reduced(
        bitmap.withContent(bitmap.kind(), bytes), Math.max(pixels.getWidth(), pixels.getHeight()));
  }

  /** A smaller copy of an image, and the pixels of its longer side. */
  public record Reduced(Image image, int longerSide) {}

  private static Image toBitmap(Image image, Consumer<String> problems, int nesting)
      throws IOException {
    if (image.kind() == Image.Kind.JPEG
        || (image.kind() == Image.Kind.PNG && !BitmapHeader.hasSixteenBits(image.bytes()))) {
      return image;
    } else if (image.kind() != Image.Kind.SVG) {
      return image.withContent(
          Image.Kind.PNG, Bitmaps.encode(Bitmaps.pixels(image.bytes()), "png"));
    }
    PlainSvg plain = normalize(image, true, nesting);
    plain.problems().forEach(problems);
    return image.withContent(
        Image.Kind.PNG,
        Bitmaps.encode(SvgPainter.paint(plain, image.width(), image.height()), "png"));
  }

  private static PlainSvg normalize(Image svg, boolean isForBitmap, int nesting)
      throws IOException {
    if (nesting > MAX_NESTING) {
      throw new IOException("it has SVG inside SVG more than " + MAX_NESTING + " deep");
    }
    Map<ByteBuffer, Image> converted = new HashMap<>();
    return SvgNormalizer.normalize(
        svg.svg(),
        isForBitmap,
        (bytes, problems) -> {
          Image inner = converted.get(ByteBuffer.wrap(bytes));
          if (inner == null) {
            inner = toBitmap(read("", bytes), problems, nesting + 1);
            converted.put(ByteBuffer.wrap(bytes), inner);
          }
          return new SvgNormalizer.EmbeddedImages.Bitmap(
              inner.dataUrl(), inner.width(), inner.height());
        });
  }
}
