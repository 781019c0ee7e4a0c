package dev.markup.write.book.pdf.fop;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Base64;
import java.util.Objects;
import org.apache.fop.render.ImageHandler;
import org.apache.fop.render.RenderingContext;
import org.apache.fop.render.pdf.PDFContentGenerator;
import org.apache.fop.render.pdf.PDFImageHandlerGraphics2D;
import org.apache.fop.render.pdf.PDFRenderingContext;
import org.apache.xmlgraphics.image.loader.Image;
import org.apache.xmlgraphics.image.loader.ImageFlavor;
import org.apache.xmlgraphics.image.loader.impl.ImageGraphics2D;
import org.apache.xmlgraphics.java2d.Graphics2DImagePainter;
import org.jspecify.annotations.Nullable;

/**
 * Draws formulas for FOP, which lays each out as a blank picture. As SVG they would be slow in
 * Batik, and store every letter again.
 */
public final class FormulaImages implements ImageHandler {

  /** A PNG of one pixel. */
  private static final byte[] BLANK =
      Base64.getDecoder()
          .decode(
              "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==");

  private final FormulaPainter painter = new FormulaPainter();
  private @Nullable String current;

  /** The formulas share one picture, since FOP is slow to open each. */
  public static InputStream blank() {
    return new ByteArrayInputStream(BLANK);
  }

  /** Takes the formula that the next picture stands for, if it stands for one. */
  void select(@Nullable String svg) {
    current = svg;
  }

  @Override
  public int getPriority() {
    return 0;
  }

  @Override
  public ImageFlavor[] getSupportedImageFlavors() {
    return new ImageFlavor[0];
  }

  @Override
  public Class<?> getSupportedImageClass() {
    return Image.class;
  }

  @Override
  public boolean isCompatible(RenderingContext context, @Nullable Image image) {
    return image != null && current != null;
  }

  /** FOP's own handler tags the formula, and scales it to its place. */
  @Override
  public void handleImage(RenderingContext context, Image image, Rectangle place)
      throws IOException {
    PDFContentGenerator page = ((PDFRenderingContext) context).getGenerator();
    String svg = Objects.requireNonNull(current);
    Graphics2DImagePainter content =
        new Graphics2DImagePainter() {
          @Override
          public void paint(Graphics2D unused, Rectangle2D area) {
            painter.paint(svg, area, page);
          }

          @Override
          public Dimension getImageSize() {
            return place.getSize();
          }
        };
    new PDFImageHandlerGraphics2D()
        .handleImage(context, new ImageGraphics2D(image.getInfo(), content), place);
  }
}
