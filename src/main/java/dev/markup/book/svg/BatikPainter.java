package dev.markup.book.svg;

import java.awt.Dimension;
import java.awt.Font;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.batik.bridge.DefaultFontFamilyResolver;
import org.apache.batik.bridge.FontFace;
import org.apache.batik.bridge.FontFamilyResolver;
import org.apache.batik.bridge.UserAgent;
import org.apache.batik.gvt.font.AWTFontFamily;
import org.apache.batik.gvt.font.GVTFontFace;
import org.apache.batik.gvt.font.GVTFontFamily;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.ImageTranscoder;
import org.jspecify.annotations.Nullable;

/** Draws SVG 1.1 with Batik. */
final class BatikPainter extends ImageTranscoder {
  private @Nullable BufferedImage pixels;

  private BatikPainter() {}

  /** Returns null if Batik refuses the picture. */
  static @Nullable BufferedImage paint(PlainSvg svg, Dimension size) {
    BatikPainter painter = new BatikPainter();
    painter.addTranscodingHint(KEY_WIDTH, (float) size.width);
    painter.addTranscodingHint(KEY_HEIGHT, (float) size.height);
    try {
      painter.transcode(
          new TranscoderInput(new ByteArrayInputStream(svg.bytes())), new TranscoderOutput());
      return painter.pixels;
    } catch (TranscoderException | RuntimeException refused) {
      return null;
    }
  }

  @Override
  public BufferedImage createImage(int width, int height) {
    return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
  }

  @Override
  public void writeImage(BufferedImage image, TranscoderOutput output) {
    pixels = image;
  }

  @Override
  protected UserAgent createUserAgent() {
    return new SVGAbstractTranscoderUserAgent() {
      /** Batik would print the error, and draw only a part. */
      @Override
      public void displayError(Exception e) {
        throw new IllegalArgumentException(e);
      }

      @Override
      public void displayError(String message) {
        throw new IllegalArgumentException(message);
      }

      @Override
      public void displayMessage(String message) {
        throw new IllegalArgumentException(message);
      }

      @Override
      public FontFamilyResolver getFontFamilyResolver() {
        return new WithBundledFonts();
      }
    };
  }

  private static final class WithBundledFonts implements FontFamilyResolver {
    private final FontFamilyResolver installed = DefaultFontFamilyResolver.SINGLETON;

    @Override
    public GVTFontFamily resolve(String family) {
      Font bundled = SvgFonts.loaded(family);
      return bundled == null
          ? installed.resolve(family)
          : new AWTFontFamily(new GVTFontFace(family), bundled);
    }

    @Override
    public GVTFontFamily resolve(String family, FontFace face) {
      return resolve(family);
    }

    @Override
    public GVTFontFamily loadFont(InputStream file, FontFace face) throws IOException {
      throw new IOException("plain SVG has no fonts of its own");
    }

    @Override
    public GVTFontFamily getDefault() {
      return installed.getDefault();
    }

    @Override
    public GVTFontFamily getFamilyThatCanDisplay(char character) {
      return installed.getFamilyThatCanDisplay(character);
    }
  }
}
