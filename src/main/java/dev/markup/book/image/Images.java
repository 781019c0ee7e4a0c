package dev.markup.book.image;

import java.io.IOException;

/** Reads and converts images. */
public final class Images {
  private Images() {}

  /**
   * Detects the kind of a file by its content, and checks it.
   *
   * @param path where it came from, or empty if from no file
   * @throws IOException with the reason, if it is no image that can be used
   */
  public static Image read(String path, byte[] bytes) throws IOException {
    return SvgFile.looksLikeXml(bytes) ? SvgFile.read(path, bytes) : Bitmaps.read(path, bytes);
  }

  /** Returns an image as PNG, to be shown at the same size. */
  public static Image toPng(Image image) throws IOException {
    try {
      byte[] png =
          image.kind() == Image.Kind.SVG ? SvgPainter.paint(image) : Bitmaps.toPng(image.bytes());
      return new Image(image.path(), Image.Kind.PNG, png, image.width(), image.height());
    } catch (NoClassDefFoundError e) {
      throw new IOException(
          "drawing SVG needs org.apache.xmlgraphics:fop-core and, on the module path, --add-modules ALL-MODULE-PATH",
          e);
    }
  }

  /** Returns an image or, if its camera asks for a rotation, a rotated copy. */
  public static Image upright(Image image) throws IOException {
    return image.kind() == Image.Kind.JPEG ? Bitmaps.upright(image) : image;
  }
}
