package dev.markup.book.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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

/** Reads and writes images that are made of pixels. */
final class Bitmaps {
  private static final long MAX_PIXELS = 50_000_000;
  private static final int SAMPLED_SIDE = 64;
  private static final float JPEG_QUALITY = 0.92f;
  private static final String WEBP_READER = "com.twelvemonkeys.imageio.plugins.webp.";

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
            case "png" -> Image.ofPixels(path, Image.Kind.PNG, bytes, width, height);
            case "jpeg" ->
                withCommonCoding(Image.ofPixels(path, Image.Kind.JPEG, bytes, width, height));
            case "gif" -> Image.ofPixels(path, Image.Kind.GIF, bytes, width, height);
            case "webp" -> Image.ofPixels(path, Image.Kind.WEBP, bytes, width, height);
            default ->
                Image.ofPixels(
                    path, Image.Kind.PNG, encode(pixels(bytes), Image.Kind.PNG), width, height);
          };
        });
  }

  private static Image withCommonCoding(Image jpeg) throws IOException {
    BitmapHeader header = new BitmapHeader(jpeg.bytes());
    return header.isRareJpeg()
        ? jpeg.withContent(Image.Kind.PNG, encode(pixels(jpeg.bytes()), Image.Kind.PNG))
        : jpeg;
  }

  /** Returns the pixels as they are stored, with 8 bits for each of red, green and blue. */
  static BufferedImage pixels(byte[] bytes) throws IOException {
    BufferedImage stored = decode(bytes, reader -> reader.read(0));
    ColorModel model = stored.getColorModel();
    if (model instanceof IndexColorModel) {
      return stored;
    }
    BufferedImage plain = blank(stored.getWidth(), stored.getHeight(), model.hasAlpha());
    int space = model.getColorSpace().getType();
    boolean isRaw =
        space == ColorSpace.TYPE_GRAY
            || (space == ColorSpace.TYPE_CMYK
                && !(model.getColorSpace() instanceof ICC_ColorSpace));
    float[] samples = new float[model.getNumComponents()];
    for (int y = 0; y < stored.getHeight(); y++) {
      for (int x = 0; x < stored.getWidth(); x++) {
        plain.setRGB(
            x,
            y,
            isRaw
                ? argb(
                    model.getNormalizedComponents(
                        stored.getRaster().getDataElements(x, y, null), samples, 0),
                    model)
                : stored.getRGB(x, y));
      }
    }
    return plain;
  }

  /** Java takes grey and CMYK for linear light, and so its own conversion makes them paler. */
  private static int argb(float[] samples, ColorModel model) {
    int argb = model.hasAlpha() ? Math.round(samples[samples.length - 1] * 255) : 255;
    for (int channel = 0; channel < 3; channel++) {
      float value =
          model.getNumColorComponents() == 1
              ? samples[0]
              : (1 - samples[channel]) * (1 - samples[3]);
      argb = (argb << 8) | Math.round(value * 255);
    }
    return argb;
  }

  /** Returns an image whose pixels are stored as they are seen, for a place that cannot turn it. */
  static Image turned(Image image) throws IOException {
    Orientation orientation = image.orientation();
    if (orientation.equals(Orientation.UPRIGHT)) {
      return image;
    }
    BufferedImage seen = turned(pixels(image.bytes()), orientation, true);
    return image.withContent(Image.Kind.PNG, encode(seen, Image.Kind.PNG));
  }

  static BufferedImage turned(BufferedImage stored, Orientation orientation, boolean hasAlpha) {
    BufferedImage seen =
        blank(
            (int) orientation.turnedWidth(stored.getWidth(), stored.getHeight()),
            (int) orientation.turnedHeight(stored.getWidth(), stored.getHeight()),
            hasAlpha);
    Graphics2D graphics = seen.createGraphics();
    graphics.transform(orientation.around(seen.getWidth() / 2.0, seen.getHeight() / 2.0));
    graphics.translate(
        (seen.getWidth() - stored.getWidth()) / 2.0, (seen.getHeight() - stored.getHeight()) / 2.0);
    graphics.drawImage(stored, 0, 0, null);
    graphics.dispose();
    return seen;
  }

  static BufferedImage scaled(BufferedImage pixels, int width, int height) {
    BufferedImage result = blank(width, height, pixels.getColorModel().hasAlpha());
    Graphics2D graphics = result.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(pixels, 0, 0, width, height, null);
    graphics.dispose();
    return result;
  }

  private static BufferedImage blank(int width, int height, boolean hasAlpha) {
    return new BufferedImage(
        width, height, hasAlpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
  }

  static byte[] encode(BufferedImage pixels, Image.Kind kind) throws IOException {
    ImageWriter writer = first(ImageIO.getImageWritersByFormatName(kind.name())).orElseThrow();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (kind == Image.Kind.JPEG) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(JPEG_QUALITY);
    }
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
      writer.setOutput(out);
      writer.write(null, new IIOImage(pixels, null, null), settings);
    } finally {
      writer.dispose();
    }
    return file.toByteArray();
  }

  /** Decodes all of the data, but keeps few of the pixels. */
  private static void requireComplete(ImageReader reader, int step) throws IOException {
    List<String> warnings = new ArrayList<>();
    reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
    ImageReadParam sample = reader.getDefaultReadParam();
    // The reader of WebP fails on some subsamples.
    int usedStep = reader.getClass().getName().startsWith(WEBP_READER) ? 1 : step;
    sample.setSourceSubsampling(usedStep, usedStep, 0, 0);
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
      ImageReader reader =
          first(ImageIO.getImageReaders(input)).orElseThrow(() -> unknownKind(bytes));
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

  /** Other plug-ins on the class path are ignored, so that the result is the same everywhere. */
  private static <T> Optional<T> first(Iterator<T> plugIns) {
    while (plugIns.hasNext()) {
      T plugIn = plugIns.next();
      if (plugIn.getClass().getModule().equals(ImageIO.class.getModule())
          || plugIn.getClass().getName().startsWith(WEBP_READER)) {
        return Optional.of(plugIn);
      }
    }
    return Optional.empty();
  }

  private static IOException unknownKind(byte[] bytes) {
    return new IOException(
        new String(bytes, 0, Math.min(bytes.length, 12), ISO_8859_1).endsWith("WEBP")
                && !ImageIO.getImageReadersByFormatName("webp").hasNext()
            ? "reading WebP needs com.twelvemonkeys.imageio:imageio-webp"
            : "it is not PNG, JPEG, GIF, WebP or SVG");
  }
}
