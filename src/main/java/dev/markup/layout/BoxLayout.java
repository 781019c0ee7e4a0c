package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.style.Length;
import dev.markup.book.style.TextStyle;

/**
 * The geometry of a box on a page.
 *
 * @param frame the area that its background fills
 * @param padding between that and its content, in points
 */
public record BoxLayout(Block.Box box, TextArea frame, double padding) {
  public static final double BAR_WIDTH = 2;

  private static final double MAX_INDENT = 0.6;

  public static BoxLayout of(Block.Box box, TextArea around) {
    Length indent = box.style().frame().indent();
    double points =
        indent == null
            ? 0
            : indent.points(indent.unit() == Length.Unit.EMS ? around.size() : around.lineWidth());
    TextArea frame = around.inset(Math.min(points, around.lineWidth() * MAX_INDENT), 0);
    return new BoxLayout(
        box,
        frame,
        box.style().frame().isVisible() && frame.canIndent() ? around.ems("box.padding") : 0);
  }

  /** Returns the area of the content. Lines that are much shorter than usual are not justified. */
  public TextArea inside() {
    TextArea inside =
        frame.inset(padding, padding).styled(box.style().text()).styled(box.attributes());
    return inside.lineWidth() < inside.width() * (1 - MAX_INDENT / 2) ? inside.ragged() : inside;
  }

  /** The title has the colour of the bar, unless the theme gives it one. */
  public TextArea ofTitle() {
    return inside()
        .ragged()
        .styled(TextStyle.ofColor(box.style().frame().border()))
        .themed("box.title-style");
  }
}
