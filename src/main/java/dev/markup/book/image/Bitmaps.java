package dev.markup.book.image;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Reads images that are made of pixels, with the JDK's own decoders. */
final class Bitmaps {
  private static final long MAX_PIXELS = 50_000_000;
  private static final int SAMPLED_SIDE = 64;
  private static final float JPEG_QUALITY = 0.92f;

  private Bitmaps() {}

  private interface Use<T> {
    T apply(ImageReader reader) throws IOException;
  }

  static Image read(String path, byte[] bytes) throws IOException {
    return decode(
        bytes,
        reader -> {
          int width = reader.getWidth(0);
          int height = reader.getHeight(0);
          if ((long) width * height > MAX_PIXELS) {
            throw new IOException("it has more than " + MAX_PIXELS / 1_000_000 + " million pixels");
          }
          requireComplete(reader, Math.max(1, Math.max(width, height) / SAMPLED_SIDE));
          return switch (reader.getFormatName().toLowerCase(Locale.ROOT)) {
            case "png" -> new Image(path, Image.Kind.PNG, bytes, width, height);
            case "jpeg" -> new Image(path, Image.Kind.JPEG, bytes, width, height);
            case "gif" -> new Image(path, Image.Kind.GIF, bytes, width, height);
            default -> new Image(path, Image.Kind.PNG, toPng(bytes), width, height);
          };
        });
  }

  static byte[] toPng(byte[] bytes) throws IOException {
    BufferedImage pixels = decode(bytes, reader -> reader.read(0));
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      if (!ImageIO.write(pixels, "png", out)) {
        throw new IOException("its colours cannot be written as PNG");
      }
    }
    return png.toByteArray();
  }

  /** Returns a JPEG whose pixels are stored as they are to be seen. */
  static Image upright(Image photograph) throws IOException {
    Orientation orientation = Orientation.of(photograph.bytes());
    if (orientation.isUpright()) {
      return photograph;
    }
    BufferedImage pixels = orientation.rotate(decode(photograph.bytes(), reader -> reader.read(0)));
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
    settings.setCompressionQuality(JPEG_QUALITY);
    ByteArrayOutputStream jpeg = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(jpeg)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(pixels, null, null), settings);
    } finally {
      writer.dispose();
    }
    return new Image(
        photograph.path(),
        Image.Kind.JPEG,
        jpeg.toByteArray(),
        pixels.getWidth(),
        pixels.getHeight());
  }

  /** Decodes all of the data, but keeps few of the pixels. */
  private static void requireComplete(ImageReader reader, int step) throws IOException {
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    ImageReadParam sample = reader.getDefaultReadParam();
    sample.setSourceSubsampling(step, step, 0, 0);
    // A JPEG for print has colours that the JDK can decode but not convert.
    if (reader.canReadRaster()) {
      reader.readRaster(0, sample);
    } else {
      reader.read(0, sample);
    }
    if (warnings.stream().anyMatch(warning -> warning.matches("(?i).*(truncated|premature).*"))) {
      throw new IOException("it is cut short");
    }
  }

  private static <T> T decode(byte[] bytes, Use<T> use) throws IOException {
    try (ImageInputStream input =
        new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      ImageReader reader = readerOf(input);
      try {
        reader.setInput(input, true, true);
        return use.apply(reader);
      } catch (javax.imageio.IIOException | java.io.EOFException | RuntimeException e) {
        throw new IOException("it is damaged", e);
      } finally {
        reader.dispose();
      }
    }
  }

  /** Plug-ins on the class path are ignored, so that the result is the same everywhere. */
  private static ImageReader readerOf(ImageInputStream input) throws IOException {
    for (Iterator<ImageReader> all = ImageIO.getImageReaders(input); all.hasNext(); ) {
      ImageReader reader = all.next();
      if (reader.getClass().getModule().equals(ImageIO.class.getModule())) {
        return reader;
      }
    }
    throw new IOException("it is not PNG, JPEG, GIF or SVG");
  }
}
