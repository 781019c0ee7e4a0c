package dev.markup.book.image;

import dev.markup.report.Messages;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.batik.transcoder.ErrorHandler;
import org.apache.batik.transcoder.SVGAbstractTranscoder;
import org.apache.batik.transcoder.TranscoderException;
import org.apache.batik.transcoder.TranscoderInput;
import org.apache.batik.transcoder.TranscoderOutput;
import org.apache.batik.transcoder.image.PNGTranscoder;

/** Draws SVG as PNG with Batik, for the formats that have no vector images. */
final class SvgPainter {
  /** About 300 dots to the inch. */
  private static final double SCALE = 3;

  private static final double MAX_SIDE = 3000;

  private SvgPainter() {}

  static byte[] paint(Image svg) throws IOException {
    double scale = Math.min(SCALE, MAX_SIDE / Math.max(svg.width(), svg.height()));
    PNGTranscoder painter = new PNGTranscoder();
    painter.addTranscodingHint(
        SVGAbstractTranscoder.KEY_WIDTH, (float) Math.ceil(svg.width() * scale));
    painter.addTranscodingHint(
        SVGAbstractTranscoder.KEY_HEIGHT, (float) Math.ceil(svg.height() * scale));
    painter.setErrorHandler(new Strict());
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      painter.transcode(
          new TranscoderInput(new ByteArrayInputStream(svg.bytes())), new TranscoderOutput(png));
    } catch (TranscoderException | RuntimeException | InternalError | UnsatisfiedLinkError e) {
      // The errors are Java's way to say that the machine has no fonts.
      throw new IOException(
          "it cannot be drawn: "
              + Messages.asClause(String.valueOf(e.getMessage()).replaceAll("\\s+", " ")),
          e);
    }
    return png.toByteArray();
  }

  /** Batik's own handler prints. */
  private static final class Strict implements ErrorHandler {
    @Override
    public void error(TranscoderException e) throws TranscoderException {
      throw e;
    }

    @Override
    public void fatalError(TranscoderException e) throws TranscoderException {
      throw e;
    }

    @Override
    public void warning(TranscoderException e) throws TranscoderException {
      throw e;
    }
  }
}
