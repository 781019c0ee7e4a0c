package dev.markup.book.svg;

import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws plain SVG as pixels. Batik is the more exact, and JSVG knows more of SVG 2. */
public final class SvgPainter {
  /** 300 dots to the inch. */
  private static final double SCALE = 300.0 / 96;

  /** A small picture may be shown enlarged. */
  private static final double MIN_SIDE = 600;

  private static final double MAX_SIDE = 3000;
  private static final int TRIAL_SIDE = 16;
  private static final String TOO_COMPLEX =
      "it has too much detail to draw in the memory that Java has";

  private SvgPainter() {}

  public static BufferedImage paint(PlainSvg svg, double width, double height) throws IOException {
    double side = Math.max(width, height);
    double scale = Math.min(Math.max(SCALE, MIN_SIDE / side), MAX_SIDE / side);
    Dimension size = new Dimension((int) Math.ceil(width * scale), (int) Math.ceil(height * scale));
    try {
      BufferedImage pixels = svg.needsSvg2() ? null : withBatik(svg, size);
      return withWhiteBehind(pixels != null ? pixels : JsvgPainter.paint(svg, size, scale));
    } catch (OutOfMemoryError e) {
      throw new IOException(TOO_COMPLEX, e);
    }
  }

  /** Draws an SVG that has only shapes and text, at a size in pixels. */
  public static BufferedImage paintShapes(String svg, Dimension size) throws IOException {
    return withWhiteBehind(JsvgPainter.paint(new PlainSvg(svg, false, false, List.of()), size, 1));
  }

  /** A viewer that scales the picture mixes in the colour of transparent pixels, which is black. */
  private static BufferedImage withWhiteBehind(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.setAll(pixels, i -> pixels[i] >>> 24 == 0 ? 0xFFFFFF : pixels[i]);
    return image;
  }

  /**
   * Returns whether FOP can draw a picture as vectors. It uses Batik, which is stricter than a
   * browser.
   */
  public static boolean suitsPdf(PlainSvg svg) throws IOException {
    try {
      return !svg.needsSvg2()
          && !svg.needsPixels()
          && withBatik(svg, new Dimension(TRIAL_SIDE, TRIAL_SIDE)) != null;
    } catch (OutOfMemoryError e) {
      throw new IOException(TOO_COMPLEX, e);
    }
  }

  private static @Nullable BufferedImage withBatik(PlainSvg svg, Dimension size) {
    try {
      return BatikPainter.paint(svg, size);
    } catch (NoClassDefFoundError comesOnlyWithFop) {
      return null;
    }
  }
}
