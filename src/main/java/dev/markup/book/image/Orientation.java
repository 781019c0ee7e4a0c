package dev.markup.book.image;

import java.awt.geom.AffineTransform;

/**
 * How an image's pixels must be turned to be seen: first mirrored from left to right, then rotated.
 *
 * @param degrees clockwise: 0, 90, 180 or 270
 */
public record Orientation(boolean isMirrored, int degrees) {
  public static final Orientation UPRIGHT = new Orientation(false, 0);
  static final Orientation MIRRORED = new Orientation(true, 0);

  /** Takes the value of Exif's field, from 1 for upright to 8. */
  static Orientation ofExif(int code) {
    return switch (code) {
      case 2 -> MIRRORED;
      case 3 -> new Orientation(false, 180);
      case 4 -> new Orientation(true, 180);
      case 5 -> new Orientation(true, 270);
      case 6 -> new Orientation(false, 90);
      case 7 -> new Orientation(true, 90);
      case 8 -> new Orientation(false, 270);
      default -> UPRIGHT;
    };
  }

  /** Returns the transformation that turns an image about its centre, with y pointing down. */
  public AffineTransform around(double x, double y) {
    AffineTransform turn = AffineTransform.getTranslateInstance(x, y);
    turn.quadrantRotate(degrees / 90);
    turn.scale(isMirrored ? -1 : 1, 1);
    turn.translate(-x, -y);
    return turn;
  }

  /** Returns the width of a box once it is turned, or turned back. */
  public double turnedWidth(double width, double height) {
    return swapsSides() ? height : width;
  }

  /** Returns the height of a box once it is turned, or turned back. */
  public double turnedHeight(double width, double height) {
    return swapsSides() ? width : height;
  }

  private boolean swapsSides() {
    return degrees % 180 != 0;
  }
}
