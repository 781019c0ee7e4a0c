package dev.markup.book.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.style.Length;
import dev.markup.book.svg.SvgFile;
import dev.markup.io.FileTree;
import java.util.Base64;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A picture that is known to be valid. Two are equal only if they are one object. */
public final class Image {
  private static final int MAX_STEM = 40;
  private static final double CSS_RESOLUTION = 96;

  /** Programs that know no resolution write 1, or some other number that is not meant. */
  private static final double MIN_RESOLUTION = 50;

  private static final double MAX_RESOLUTION = 4800;

  /** The kinds of file. */
  public enum Kind {
    PNG("image/png", "png"),
    JPEG("image/jpeg", "jpg"),
    GIF("image/gif", "gif"),
    WEBP("image/webp", "webp"),
    SVG("image/svg+xml", "svg");

    private final String mediaType;
    private final String extension;

    Kind(String mediaType, String extension) {
      this.mediaType = mediaType;
      this.extension = extension;
    }

    /** Returns the media type, such as {@code image/png}. */
    public String mediaType() {
      return mediaType;
    }
  }

  private final String path;
  private final Kind kind;
  private final byte[] bytes;
  private final Shape shape;
  private @Nullable String fileName;

  /** How it is shown, which a conversion keeps. */
  private record Shape(
      double width,
      double height,
      double resolution,
      Orientation orientation,
      @Nullable SvgFile svg) {}

  private Image(String path, Kind kind, byte[] bytes, Shape shape) {
    this.path = path;
    this.kind = kind;
    this.bytes = bytes;
    this.shape = shape;
  }

  static Image ofSvg(String path, SvgFile svg) {
    return new Image(
        path,
        Kind.SVG,
        svg.xml().getBytes(UTF_8),
        new Shape(svg.width(), svg.height(), CSS_RESOLUTION, Orientation.UPRIGHT, svg));
  }

  static Image ofPixels(String path, Kind kind, byte[] bytes, int width, int height) {
    BitmapHeader header = new BitmapHeader(bytes);
    double resolution = isPlausible(header.resolution()) ? header.resolution() : CSS_RESOLUTION;
    double scale = CSS_RESOLUTION / resolution;
    Orientation orientation = header.orientation();
    return new Image(
        path,
        kind,
        bytes,
        new Shape(
            scale * orientation.turnedWidth(width, height),
            scale * orientation.turnedHeight(width, height),
            resolution,
            orientation,
            null));
  }

  Image withContent(Kind otherKind, byte[] otherBytes) {
    return new Image(path, otherKind, otherBytes, shape);
  }

  SvgFile svg() {
    return Objects.requireNonNull(shape.svg);
  }

  /** Returns the path that it was read from, or an empty string. */
  public String path() {
    return path;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the file's content, which must not be changed. */
  public byte[] bytes() {
    return bytes;
  }

  /**
   * Returns the content for a program that is told the size and orientation, and must not apply the
   * file's own as well. The pixels are not touched.
   */
  public byte[] bytesWithoutGeometry() {
    BitmapHeader header = new BitmapHeader(bytes);
    boolean isHarmless =
        header.orientation().equals(Orientation.UPRIGHT)
            && (header.resolution() == 0 || isPlausible(header.resolution()));
    return isHarmless ? bytes : header.withoutGeometry();
  }

  public String dataUrl() {
    return "data:" + kind.mediaType + ";base64," + Base64.getEncoder().encodeToString(bytes);
  }

  /** Returns the width as it is seen, in CSS pixels. */
  public double width() {
    return shape.width;
  }

  /** Returns the height as it is seen, in CSS pixels. */
  public double height() {
    return shape.height;
  }

  public Orientation orientation() {
    return shape.orientation;
  }

  /** Returns whether a browser, which ignores a file's resolution, would show it too large. */
  public boolean isHighResolution() {
    return shape.resolution > CSS_RESOLUTION + 1;
  }

  /** Returns the points that one of its CSS pixels takes in text of some size. */
  public double pointsPerPixel(double fontSize) {
    return shape.svg != null && shape.svg.isInEms()
        ? fontSize / SvgFile.PIXELS_PER_EM
        : Length.POINTS_PER_PIXEL;
  }

  /** Returns a name of plain ASCII for a copy. It follows the content, so no copy hides another. */
  public String fileName() {
    if (fileName == null) {
      String stem = FileTree.stem(path).replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
      String digest = UUID.nameUUIDFromBytes(bytes).toString().substring(0, 8);
      fileName =
          (stem.isEmpty() ? "image" : stem.substring(0, Math.min(stem.length(), MAX_STEM)))
              + "-"
              + digest
              + "."
              + kind.extension;
    }
    return fileName;
  }

  private static boolean isPlausible(double resolution) {
    return resolution >= MIN_RESOLUTION && resolution <= MAX_RESOLUTION;
  }
}
