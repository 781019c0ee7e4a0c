package dev.markup.write.book.pdf.fop;

import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.apache.fop.accessibility.StructureTreeElement;
import org.apache.fop.render.intermediate.IFContext;
import org.apache.fop.render.intermediate.IFException;
import org.apache.fop.render.intermediate.IFPainter;
import org.apache.fop.traits.BorderProps;
import org.apache.fop.traits.BorderStyle;
import org.jspecify.annotations.Nullable;

/** Draws a {@link PageRecording} on a page of the PDF. */
final class PagePlayer {
  private static final PageRecording.Step[] STEPS = PageRecording.Step.values();
  private static final BorderProps.Mode[] BORDER_MODES = BorderProps.Mode.values();

  private final Decoder in;
  private final IFPainter painter;
  private final IFContext context;
  private final List<StructureTreeElement> tags;
  private final Listener listener;

  /** Takes what only the whole book can resolve. */
  interface Listener {
    /**
     * Is called before a picture is drawn, with the index of the formula that it stands for, or -1.
     */
    void image(String uri, int formula);

    void link(int index, String description, @Nullable StructureTreeElement tag, Rectangle area);

    /** Draws the body of the page whose margins are being drawn. */
    void body() throws IFException;
  }

  PagePlayer(
      String recording,
      IFPainter painter,
      IFContext context,
      List<StructureTreeElement> tags,
      Listener listener) {
    this.in = new Decoder(recording);
    this.painter = painter;
    this.context = context;
    this.tags = tags;
    this.listener = listener;
  }

  void play() throws IFException {
    while (in.hasNext()) {
      switch (STEPS[in.nextInt()]) {
        case START ->
            painter.startGroup(
                new AffineTransform(entry(), entry(), entry(), entry(), entry(), entry()), null);
        case END -> painter.endGroup();
        case FONT ->
            painter.setFont(
                in.nextString(), in.nextString(), in.nextInt(), "normal", in.nextInt(), color());
        case TEXT -> text();
        case CLIP -> painter.clipRect(area());
        case CLIP_BACKGROUND ->
            painter.clipBackground(area(), border(), border(), border(), border());
        case FILL -> painter.fillRect(area(), color());
        case BORDERS ->
            painter.drawBorderRect(area(), border(), border(), border(), border(), color());
        case LINE ->
            painter.drawLine(
                point(), point(), in.nextInt(), color(), BorderStyle.valueOf(in.nextInt()));
        case IMAGE -> image();
        case LINK -> listener.link(in.nextInt(), in.nextString(), tag(), area());
        case BODY -> listener.body();
      }
    }
  }

  private void text() throws IFException {
    context.setStructureTreeElement(tag());
    context.setHyphenated(in.nextFlag());
    painter.drawText(
        in.nextInt(),
        in.nextInt(),
        in.nextInt(),
        in.nextInt(),
        shifts(),
        in.nextString(),
        in.nextFlag());
    context.setHyphenated(false);
    context.resetStructureTreeElement();
  }

  private void image() throws IFException {
    context.setStructureTreeElement(tag());
    int formula = in.nextInt();
    String uri = in.nextString();
    listener.image(uri, formula);
    painter.drawImage(uri, area());
    context.resetStructureTreeElement();
  }

  private int @Nullable [][] shifts() {
    int[][] shifts = new int[in.nextInt()][];
    for (int i = in.nextInt(); i >= 0; i = in.nextInt()) {
      shifts[i] = new int[] {in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt()};
    }
    return shifts.length == 0 ? null : shifts;
  }

  private @Nullable StructureTreeElement tag() {
    int number = in.nextInt();
    return number == StructureRecording.NONE ? null : tags.get(number);
  }

  private double entry() {
    return Double.longBitsToDouble(Long.reverse(in.nextLong()));
  }

  private Point point() {
    return new Point(in.nextInt(), in.nextInt());
  }

  private Rectangle area() {
    return new Rectangle(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt());
  }

  private @Nullable Color color() {
    return in.nextFlag() ? new Color(in.nextInt(), true) : null;
  }

  private @Nullable BorderProps border() {
    return in.nextFlag()
        ? new BorderProps(
            in.nextInt(),
            in.nextInt(),
            in.nextInt(),
            in.nextInt(),
            color(),
            BORDER_MODES[in.nextInt()])
        : null;
  }
}
