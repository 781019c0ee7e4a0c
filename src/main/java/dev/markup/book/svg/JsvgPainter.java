package dev.markup.book.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.PlatformSupport;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Draws SVG with JSVG. */
final class JsvgPainter {

  /** Held, since a logger that is collected forgets its level. */
  private static final Logger LOG = Logger.getLogger("com.github.weisj.jsvg");

  private JsvgPainter() {}

  /** JSVG's cache of fonts is not safe for threads. */
  static synchronized BufferedImage paint(PlainSvg svg, Dimension size, double scale)
      throws IOException {
    if (LOG.getLevel() == null) {
      LOG.setLevel(Level.OFF);
    }
    BufferedImage pixels = new BufferedImage(size.width, size.height, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = pixels.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.scale(scale, scale);
    try {
      load(svg)
          .renderWithPlatform(
              new WithBundledFonts(),
              graphics,
              new ViewBox((float) (size.width / scale), (float) (size.height / scale)));
    } catch (RuntimeException | StackOverflowError e) {
      throw new IOException("it cannot be drawn", e);
    } finally {
      graphics.dispose();
    }
    return pixels;
  }

  /** The normalizer has applied our own limits. */
  private static SVGDocument load(PlainSvg svg) {
    LoaderContext context =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
            .documentLimits(
                new DocumentLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE))
            .build();
    return Objects.requireNonNull(
        new SVGLoader().load(new ByteArrayInputStream(svg.bytes()), null, context));
  }

  @SuppressWarnings("deprecation")
  private static final class WithBundledFonts implements PlatformSupport {
    @Override
    public @Nullable ImageObserver imageObserver() {
      return null;
    }

    @Override
    public @Nullable TargetSurface targetSurface() {
      return null;
    }

    @Override
    public @Nullable Font customFont(String family) {
      return SvgFonts.loaded(family);
    }
  }
}
