package dev.markup.book.image;

import dev.markup.io.FileTree;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A picture that is known to be valid. Two are equal only if they are one object. */
public final class Image {
  private static final int MAX_STEM = 40;

  /** The kinds of file. */
  public enum Kind {
    PNG("image/png", "png"),
    JPEG("image/jpeg", "jpg"),
    GIF("image/gif", "gif"),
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
  private final double width;
  private final double height;
  private @Nullable String fileName;

  Image(String path, Kind kind, byte[] bytes, double width, double height) {
    this.path = path;
    this.kind = kind;
    this.bytes = bytes;
    this.width = width;
    this.height = height;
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

  /** Returns the width in pixels. */
  public double width() {
    return width;
  }

  /** Returns the height in pixels. */
  public double height() {
    return height;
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
}
