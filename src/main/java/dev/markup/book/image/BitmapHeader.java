package dev.markup.book.image;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What a JPEG or a PNG says of its orientation and resolution, which needs no decoding. */
final class BitmapHeader {
  private static final int START_OF_JPEG = 0xFFD8;
  private static final int FILL = 0xFFFF;
  private static final int JFIF = 0xFFE0;
  private static final int EXIF = 0xFFE1;
  private static final int START_OF_PIXELS = 0xFFDA;
  private static final int PROGRESSIVE = 0xFFC2;
  private static final Set<Integer> FRAMES =
      Set.of(0xFFC0, 0xFFC1, PROGRESSIVE, 0xFFC3, 0xFFC9, 0xFFCA, 0xFFCB);
  private static final int CMYK_CHANNELS = 4;
  private static final int GREY = 0;
  private static final int GREY_WITH_ALPHA = 4;
  private static final int PNG_SIGNATURE_SIZE = 8;
  private static final int PNG_BIT_DEPTH = 24;
  private static final int EXIF_FIELD_SIZE = 12;
  private static final double CENTIMETRES_PER_INCH = 2.54;

  private final ByteBuffer file;

  /** The start and end of each part of the file that states either. */
  private final List<int[]> hints = new ArrayList<>();

  private Orientation orientation = Orientation.UPRIGHT;
  private double resolution;
  private boolean suitsPrint;
  private boolean isRareJpeg;

  BitmapHeader(byte[] bytes) {
    file = ByteBuffer.wrap(bytes);
    try {
      if (file.getChar(0) == START_OF_JPEG) {
        readSegments();
      } else if (hasName(1, "PNG")) {
        readChunks();
      }
    } catch (IndexOutOfBoundsException damagedFields) {
      // A browser shows such a picture too.
    }
  }

  /** Returns whether the formats for print all show its pixels in their true colours. */
  boolean suitsPrint() {
    return suitsPrint;
  }

  /** Returns whether it is a JPEG with a coding that few programs can read. */
  boolean isRareJpeg() {
    return isRareJpeg;
  }

  Orientation orientation() {
    return orientation;
  }

  /** Returns the pixels to the inch, or 0 if the file gives none. */
  double resolution() {
    return resolution;
  }

  /** Returns the file with the same pixels, but no orientation or resolution. */
  byte[] withoutGeometry() {
    ByteArrayOutputStream out = new ByteArrayOutputStream(file.capacity());
    int done = 0;
    for (int[] hint : hints) {
      out.write(file.array(), done, hint[0] - done);
      done = Math.min(hint[1], file.capacity());
    }
    out.write(file.array(), done, file.capacity() - done);
    return out.toByteArray();
  }

  private void readSegments() {
    for (int at = 2;
        file.getChar(at) != START_OF_PIXELS;
        at += file.getChar(at) == FILL ? 1 : 2 + file.getChar(at + 2)) {
      int end = at + 2 + file.getChar(at + 2);
      if (file.getChar(at) == JFIF && hasName(at + 4, "JFIF") && file.get(at + 11) != 0) {
        hints.add(new int[] {at, end});
        resolution = file.getChar(at + 12) * (file.get(at + 11) == 2 ? CENTIMETRES_PER_INCH : 1);
      } else if (file.getChar(at) == EXIF && hasName(at + 4, "Exif")) {
        hints.add(new int[] {at, end});
        readExif(at + 10);
      } else if (FRAMES.contains((int) file.getChar(at))) {
        readFrame(at);
      }
    }
  }

  private void readFrame(int at) {
    isRareJpeg = file.getChar(at) > PROGRESSIVE;
    suitsPrint = file.get(at + 9) != CMYK_CHANNELS;
  }

  private void readChunks() {
    // FOP makes grey paler whenever it has to decode it.
    int colorType = file.get(PNG_BIT_DEPTH + 1);
    boolean isInterlaced = file.get(PNG_BIT_DEPTH + 4) != 0;
    suitsPrint =
        file.get(PNG_BIT_DEPTH) <= 8
            && colorType != GREY_WITH_ALPHA
            && (colorType != GREY || !isInterlaced);
    for (int at = PNG_SIGNATURE_SIZE;
        !hasName(at + 4, "IDAT") && file.getInt(at) >= 0;
        at += 12 + file.getInt(at)) {
      int[] chunk = {at, at + 12 + file.getInt(at)};
      if (hasName(at + 4, "pHYs") && file.get(at + 16) == 1) {
        hints.add(chunk);
        // Whole pixels to the metre give 300 to the inch as 299.9994.
        resolution = Math.round(file.getInt(at + 8) * CENTIMETRES_PER_INCH / 10) / 10.0;
      } else if (hasName(at + 4, "eXIf")) {
        hints.add(chunk);
        readExif(at + 8);
      }
    }
  }

  private void readExif(int start) {
    ByteBuffer exif = file.slice(start, file.capacity() - start);
    exif.order(exif.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = exif.getInt(4);
    double perUnit = 0;
    double unitsPerInch = 1;
    for (int i = 0; i < exif.getChar(directory); i++) {
      int value = directory + 2 + i * EXIF_FIELD_SIZE + 8;
      switch (exif.getChar(value - 8)) {
        case 0x0112 -> orientation = Orientation.ofExif(exif.getChar(value));
        case 0x011A ->
            perUnit =
                exif.getInt(exif.getInt(value))
                    / (double) Math.max(1, exif.getInt(exif.getInt(value) + 4));
        case 0x0128 ->
            unitsPerInch =
                exif.getChar(value) == 3 ? CENTIMETRES_PER_INCH : exif.getChar(value) == 2 ? 1 : 0;
        default -> {
          // The other fields do not change what is seen.
        }
      }
    }
    resolution = resolution > 0 ? resolution : perUnit * unitsPerInch;
  }

  private boolean hasName(int at, String name) {
    return file.slice(at, name.length()).equals(US_ASCII.encode(name));
  }
}
