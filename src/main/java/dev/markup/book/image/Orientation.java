package dev.markup.book.image;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How a camera says that its JPEG must be rotated.
 *
 * @param code the value of Exif's field, from 1 for upright to 8
 */
record Orientation(int code) {
  private static final Orientation UPRIGHT = new Orientation(1);
  private static final short EXIF_SEGMENT = (short) 0xFFE1;
  private static final short START_OF_PIXELS = (short) 0xFFDA;
  private static final int EXIF = 0x45786966;
  private static final int SEGMENT_HEAD = 10;
  private static final short FIELD = 0x0112;
  private static final int FIELD_SIZE = 12;

  static Orientation of(byte[] jpeg) {
    ByteBuffer file = ByteBuffer.wrap(jpeg);
    try {
      for (int at = 2; file.getShort(at) != START_OF_PIXELS; at += 2 + file.getChar(at + 2)) {
        if (file.getShort(at) == EXIF_SEGMENT && file.getInt(at + 4) == EXIF) {
          return ofExif(file.slice(at + SEGMENT_HEAD, jpeg.length - at - SEGMENT_HEAD));
        }
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException damagedFields) {
      // A browser shows such a picture as it is stored, too.
      return UPRIGHT;
    }
  }

  private static Orientation ofExif(ByteBuffer exif) {
    exif.order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = exif.getInt(4);
    for (int i = 0; i < exif.getChar(directory); i++) {
      int field = directory + 2 + i * FIELD_SIZE;
      if (exif.getShort(field) == FIELD) {
        return new Orientation(exif.getShort(field + 8));
      }
    }
    return UPRIGHT;
  }

  boolean isUpright() {
    return code < 2 || code > 8;
  }

  /** Returns stored pixels as they are to be seen. */
  BufferedImage rotate(BufferedImage stored) {
    boolean swapsSides = code > 4;
    boolean mirrorsAcross = code % 4 >= 2;
    boolean mirrorsDown = code % 4 == 3 || code % 4 == 0;
    int width = swapsSides ? stored.getHeight() : stored.getWidth();
    int height = swapsSides ? stored.getWidth() : stored.getHeight();
    BufferedImage seen = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y++) {
      int down = mirrorsDown ? height - 1 - y : y;
      for (int x = 0; x < width; x++) {
        int across = mirrorsAcross ? width - 1 - x : x;
        seen.setRGB(x, y, swapsSides ? stored.getRGB(down, across) : stored.getRGB(across, down));
      }
    }
    return seen;
  }
}
