package dev.markup.layout;

import dev.markup.book.model.Block;
import dev.markup.book.model.Formula;
import dev.markup.book.model.Inline;
import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Reporter;

/**
 * The size of a formula on a page, in points.
 *
 * @param depth how much of its height is below the baseline
 */
public record FormulaSize(double width, double height, double depth) {
  private static final double MAX_PAGE_SHARE = 0.4;
  private static final double MIN_SCALE = 0.6;
  private static final double LEAST = 0.01;

  /** A formula cannot be broken, so one that has no room shrinks. */
  public static FormulaSize of(Formula.Drawing drawing, TextArea area, boolean isWithNote) {
    double maxHeight = area.page().textHeight() * MAX_PAGE_SHARE * (isWithNote ? 1 : 2);
    double em =
        Math.min(
            area.ems("math.size"),
            Math.min(
                area.lineWidth() / Math.max(LEAST, drawing.width()),
                maxHeight / Math.max(LEAST, drawing.height())));
    return new FormulaSize(drawing.width() * em, drawing.height() * em, drawing.depth() * em);
  }

  /** Returns the room that an equation's number needs on each side of the formula. */
  public static double roomForNumber(Block.Equation equation, TextArea area) {
    return equation.number().isEmpty()
        ? 0
        : Math.min(area.lineWidth() / 4, (TextWidth.of(equation.number()) + 0.3) * area.size());
  }

  /** Warns if a display must shrink so far that it is hard to read. */
  public static void checkWidth(Block.Equation equation, TextArea area, Reporter reporter) {
    if (equation.content().resolved() instanceof Inline.Maths maths) {
      Formula.Drawing drawing = maths.formula().drawing();
      if (drawing != null
          && drawing.width() * area.ems("math.size") * MIN_SCALE > area.lineWidth()) {
        reporter.report(
            Diagnostic.of(
                Code.PAGE_OVERFLOW,
                "this formula is much wider than the page, so it is very small",
                "break it into lines, as with aligned",
                maths.range()));
      }
    }
  }

  /** Returns whether it is only space. */
  public boolean isBlank() {
    return width < LEAST || height < LEAST;
  }
}
