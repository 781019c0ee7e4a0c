package dev.markup.book.image;

/**
 * How an image's pixels must be turned to be seen: first mirrored from left to right, then rotated.
 *
 * @param degrees clockwise: 0, 90, 180 or 270
 */
public record Orientation(boolean isMirrored, int degrees) {
  public static final Orientation UPRIGHT = new Orientation(false, 0);

  /** Takes the value of Exif's field, from 1 for upright to 8. */
  static Orientation ofExif(int code) {
    return switch (code) {
      case 2 -> new Orientation(true, 0);
      case 3 -> new Orientation(false, 180);
      case 4 -> new Orientation(true, 180);
      case 5 -> new Orientation(true, 270);
      case 6 -> new Orientation(false, 90);
      case 7 -> new Orientation(true, 90);
      case 8 -> new Orientation(false, 270);
      default -> UPRIGHT;
    };
  }

  public boolean swapsSides() {
    return degrees % 180 != 0;
  }
}
