package dev.markup.write.book.pdf.fop;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Paint;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.fop.fo.extensions.ExtensionElementMapping;
import org.apache.fop.render.intermediate.IFContext;
import org.apache.fop.render.intermediate.IFPainter;
import org.apache.fop.traits.BorderProps;
import org.apache.fop.traits.BorderStyle;
import org.apache.xmlgraphics.util.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;

/**
 * Records what FOP draws on one page, for {@link PagePlayer}. FOP's own intermediate format is XML,
 * which takes longer to write and read than the PDF does.
 */
final class PageRecording implements IFPainter {
  private final Encoder out = new Encoder();
  private final IFContext context;
  private final Deque<AffineTransform> transforms =
      new ArrayDeque<>(List.of(new AffineTransform()));
  private List<Object> font = List.of();

  enum Step {
    START,
    END,
    FONT,
    TEXT,
    CLIP,
    CLIP_BACKGROUND,
    FILL,
    BORDERS,
    LINE,
    IMAGE,
    LINK,
    BODY
  }

  PageRecording(IFContext context) {
    this.context = context;
  }

  /** Returns the transformation from the current coordinates to those of the page. */
  AffineTransform toPage() {
    return transforms.getFirst();
  }

  /** The area is in the page's coordinates. */
  void addLink(int index, String description, @Nullable Object tag, Rectangle area) {
    out.add(Step.LINK).add(index).add(description).add(StructureRecording.numberOf(tag));
    add(area);
  }

  /** Marks the place of the body among the margins, so that a page's text can be read in order. */
  void addBody() {
    out.add(Step.BODY);
    font = List.of();
  }

  @Override
  public void startViewport(AffineTransform transform, Dimension size, @Nullable Rectangle clip) {
    startGroup(transform, null);
    if (clip != null) {
      clipRect(clip);
    }
  }

  @Override
  public void startViewport(AffineTransform[] parts, Dimension size, @Nullable Rectangle clip) {
    startViewport(product(parts), size, clip);
  }

  @Override
  public void endViewport() {
    endGroup();
  }

  @Override
  public void startGroup(AffineTransform[] parts, @Nullable String layer) {
    startGroup(product(parts), layer);
  }

  @Override
  public void startGroup(AffineTransform transform, @Nullable String layer) {
    transforms.push(product(toPage(), transform));
    double[] matrix = new double[6];
    transform.getMatrix(matrix);
    out.add(Step.START);
    for (double entry : matrix) {
      out.add(Long.reverse(Double.doubleToLongBits(entry)));
    }
  }

  @Override
  public void endGroup() {
    transforms.pop();
    out.add(Step.END);
  }

  @Override
  public void setFont(
      String family, String style, Integer weight, String variant, Integer size, Color color) {
    List<Object> next = List.of(family, style, weight, size, color.getRGB());
    if (!next.equals(font)) {
      font = next;
      add(color, out.add(Step.FONT).add(family).add(style).add(weight).add(size));
    }
  }

  @Override
  public void drawText(
      int x, int y, int letterSpacing, int wordSpacing, int @Nullable [][] shifts, String text) {
    drawText(x, y, letterSpacing, wordSpacing, shifts, text, false);
  }

  @Override
  public void drawText(
      int x,
      int y,
      int letterSpacing,
      int wordSpacing,
      int @Nullable [][] shifts,
      String text,
      boolean isBeforeSpace) {
    out.add(Step.TEXT)
        .add(StructureRecording.numberOf(context.getStructureTreeElement()))
        .add(context.isHyphenated());
    out.add(x).add(y).add(letterSpacing).add(wordSpacing).add(shifts == null ? 0 : shifts.length);
    for (int i = 0; shifts != null && i < shifts.length; i++) {
      if (shifts[i] != null) {
        out.add(i).add(shifts[i][0]).add(shifts[i][1]).add(shifts[i][2]).add(shifts[i][3]);
      }
    }
    out.add(-1).add(text).add(isBeforeSpace);
  }

  @Override
  public void clipRect(Rectangle area) {
    out.add(Step.CLIP);
    add(area);
  }

  @Override
  public void clipBackground(
      Rectangle area,
      @Nullable BorderProps before,
      @Nullable BorderProps after,
      @Nullable BorderProps start,
      @Nullable BorderProps end) {
    out.add(Step.CLIP_BACKGROUND);
    add(area, before, after, start, end);
  }

  @Override
  public boolean isBackgroundRequired(
      @Nullable BorderProps before,
      @Nullable BorderProps after,
      @Nullable BorderProps start,
      @Nullable BorderProps end) {
    return true;
  }

  @Override
  public void fillRect(Rectangle area, @Nullable Paint fill) {
    out.add(Step.FILL);
    add(area);
    add((Color) fill, out);
  }

  @Override
  public void drawBorderRect(
      Rectangle area,
      @Nullable BorderProps top,
      @Nullable BorderProps bottom,
      @Nullable BorderProps left,
      @Nullable BorderProps right,
      @Nullable Color inside) {
    out.add(Step.BORDERS);
    add(area, top, bottom, left, right);
    add(inside, out);
  }

  @Override
  public void drawLine(Point start, Point end, int width, Color color, BorderStyle style) {
    add(color, out.add(Step.LINE).add(start.x).add(start.y).add(end.x).add(end.y).add(width));
    out.add(style.getEnumValue());
  }

  @Override
  public void drawImage(String uri, Rectangle area) {
    Object formula =
        context.getForeignAttribute(new QName(ExtensionElementMapping.URI, FoDocument.FORMULA));
    out.add(Step.IMAGE)
        .add(StructureRecording.numberOf(context.getStructureTreeElement()))
        .add(formula == null ? -1 : Integer.parseInt(formula.toString()))
        .add(uri);
    add(area);
  }

  @Override
  public void drawImage(Document svg, Rectangle area) {
    throw new IllegalStateException("every picture is a file of its own");
  }

  @Override
  public boolean supportsSoftHyphen() {
    return true;
  }

  @Override
  public String toString() {
    return out.toString();
  }

  private void add(Rectangle area, @Nullable BorderProps... borders) {
    out.add(area.x).add(area.y).add(area.width).add(area.height);
    for (BorderProps border : borders) {
      out.add(border != null);
      if (border != null) {
        add(
            border.color,
            out.add(border.style)
                .add(border.width)
                .add(border.getRadiusStart())
                .add(border.getRadiusEnd()));
        out.add(border.getMode());
      }
    }
  }

  private static void add(@Nullable Color color, Encoder out) {
    out.add(color != null);
    if (color != null) {
      out.add(color.getRGB());
    }
  }

  private static AffineTransform product(AffineTransform... factors) {
    AffineTransform product = new AffineTransform();
    for (AffineTransform factor : factors) {
      product.concatenate(factor);
    }
    return product;
  }
}
