package dev.markup.layout;

import dev.markup.book.image.Image;
import dev.markup.book.model.Inline;
import dev.markup.book.style.Length;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The size of a picture on a page, in points. */
public record PictureSize(double width, double height) {
  /** The most of a page's height that a picture takes. */
  private static final double MAX_SHARE = 0.8;

  private static final double MAX_SHARE_WITH_NOTE = 0.42;

  /** Returns the given size or else the image's own, shrunk to fit. */
  public static PictureSize of(Inline.Picture picture, TextArea area, boolean isWithNote) {
    Image image = Objects.requireNonNull(picture.image());
    double maxHeight = area.page().textHeight() * (isWithNote ? MAX_SHARE_WITH_NOTE : MAX_SHARE);
    double wide = image.width() * image.pointsPerPixel(area.size());
    double high = image.height() * image.pointsPerPixel(area.size());
    double scaleX = points(picture.size().width(), area.lineWidth(), area) / wide;
    double scaleY = points(picture.size().height(), maxHeight, area) / high;
    if (scaleX > 0 || scaleY > 0) {
      wide *= scaleX > 0 ? scaleX : scaleY;
      high *= scaleY > 0 ? scaleY : scaleX;
    }
    double shrink = Math.min(1, Math.min(area.lineWidth() / wide, maxHeight / high));
    return new PictureSize(Math.max(1, wide * shrink), Math.max(1, high * shrink));
  }

  private static double points(@Nullable Length length, double whole, TextArea area) {
    return length == null
        ? 0
        : length.points(length.unit() == Length.Unit.EMS ? area.size() : whole);
  }
}
