package dev.markup.workbench.picture;

import dev.markup.workbench.GrammarDoc;
import dev.markup.workbench.RuleExpression;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Draws an expression as a railroad diagram. */
final class RailroadDiagram {
  private static final int CORNER_RADIUS = 10;
  private static final int GAP = 14;
  private static final int CLEARANCE = 8;
  private static final int END = 14;

  private final SvgBuilder svg = new SvgBuilder();
  private final Map<String, String> comments;

  /**
   * A part of a diagram. The track enters on the left and leaves on the right at the same height.
   *
   * @param above its height above the track
   */
  private record Shape(int width, int above, int below, Drawing drawing) {}

  private interface Drawing {
    void drawAt(int x, int y);
  }

  private RailroadDiagram(Map<String, String> comments) {
    this.comments = comments;
  }

  /** Returns an SVG element. Each name that is a key of {@code comments} links to its entry. */
  static String of(GrammarDoc.Entry rule, Map<String, String> comments) {
    RailroadDiagram railroad = new RailroadDiagram(comments);
    Shape whole = railroad.shape(rule.body());
    int y = Math.max(whole.above, CLEARANCE) + 2;
    railroad.svg.track("M2 %dv%dm0 %dH%d", y - CLEARANCE, 2 * CLEARANCE, -CLEARANCE, END);
    whole.drawing.drawAt(END, y);
    railroad.svg.track(
        "M%d %dh%dm0 %dv%d", END + whole.width, y, END - 2, -CLEARANCE, 2 * CLEARANCE);
    return railroad.svg.finish(
        whole.width + 2 * END,
        y + Math.max(whole.below, CLEARANCE) + 2,
        rule.name() + ": " + rule.body().text(),
        "");
  }

  private Shape shape(RuleExpression expression) {
    if (expression instanceof RuleExpression.Sequence sequence) {
      List<Shape> shapes = new ArrayList<>(shapes(sequence.items()));
      if (!sequence.label().isEmpty()) {
        shapes.add(label("# " + sequence.label()));
      }
      return inRow(shapes);
    } else if (expression instanceof RuleExpression.Choice choice) {
      return stacked(shapes(choice.alternatives()));
    } else if (expression instanceof RuleExpression.Repeat repeat) {
      Shape item = repeat.quantifier() == '?' ? shape(repeat.item()) : looped(shape(repeat.item()));
      return repeat.quantifier() == '+' ? item : stacked(List.of(inRow(List.of()), item));
    }
    return symbolBox((RuleExpression.Symbol) expression);
  }

  private List<Shape> shapes(List<RuleExpression> expressions) {
    return expressions.stream().map(this::shape).toList();
  }

  private Shape symbolBox(RuleExpression.Symbol symbol) {
    String name = symbol.text();
    String target = comments.containsKey(name) ? name : "";
    return new Shape(
        SvgBuilder.widthOfBox(name),
        SvgBuilder.BOX_HEIGHT / 2,
        SvgBuilder.BOX_HEIGHT / 2,
        (x, y) ->
            svg.withTooltip(
                comments.getOrDefault(name, ""),
                target,
                () -> svg.box(name, symbol.isRule() ? "rule" : "token", x, y)));
  }

  private Shape label(String text) {
    return new Shape(
        SvgBuilder.widthOf(text),
        SvgBuilder.BOX_HEIGHT / 2 + 4,
        0,
        (x, y) -> {
          svg.track("M%d %dh%d", x, y, SvgBuilder.widthOf(text));
          svg.text(text, "label", x, y - CORNER_RADIUS);
        });
  }

  private Shape inRow(List<Shape> shapes) {
    return new Shape(
        Math.max(0, shapes.stream().mapToInt(shape -> shape.width + GAP).sum() - GAP),
        shapes.stream().mapToInt(Shape::above).max().orElse(0),
        shapes.stream().mapToInt(Shape::below).max().orElse(0),
        (x, y) -> {
          int left = x;
          for (Shape shape : shapes) {
            if (left > x) {
              svg.track("M%d %dh%d", left - GAP, y, GAP);
            }
            shape.drawing.drawAt(left, y);
            left += shape.width + GAP;
          }
        });
  }

  /** The first branch is straight, and the others are stacked below it. */
  private Shape stacked(List<Shape> branches) {
    int inner = branches.stream().mapToInt(Shape::width).max().orElse(0);
    int[] drops = new int[branches.size()];
    for (int i = 1; i < drops.length; i++) {
      drops[i] =
          drops[i - 1]
              + Math.max(
                  2 * CORNER_RADIUS, branches.get(i - 1).below + CLEARANCE + branches.get(i).above);
    }
    int last = drops.length - 1;
    return new Shape(
        inner + 4 * CORNER_RADIUS,
        branches.get(0).above,
        drops[last] + branches.get(last).below,
        (x, y) -> {
          for (int i = 0; i <= last; i++) {
            branch(branches.get(i), inner, x, y, drops[i]);
          }
        });
  }

  private void branch(Shape branch, int inner, int x, int y, int drop) {
    int start = x + 2 * CORNER_RADIUS;
    if (drop == 0) {
      svg.track(
          "M%d %dH%dM%d %2$dH%d",
          x, y, start, start + branch.width, start + inner + 2 * CORNER_RADIUS);
    } else {
      svg.track(
          "M%d %dq%d 0 %3$d %3$dv%dq0 %3$d %3$d %3$d",
          x, y, CORNER_RADIUS, drop - 2 * CORNER_RADIUS);
      svg.track(
          "M%d %dH%dq%d 0 %4$d -%4$dv-%dq0 -%4$d %4$d -%4$d",
          start + branch.width, y + drop, start + inner, CORNER_RADIUS, drop - 2 * CORNER_RADIUS);
    }
    branch.drawing.drawAt(start, y + drop);
  }

  /** A track with an arrow leads back below the item. */
  private Shape looped(Shape item) {
    int drop = Math.max(2 * CORNER_RADIUS, item.below + CLEARANCE + 2);
    return new Shape(
        item.width + 2 * CORNER_RADIUS,
        item.above,
        drop + 4,
        (x, y) -> {
          int end = x + CORNER_RADIUS + item.width;
          svg.track("M%d %dh%dM%d %2$dh%3$d", x, y, CORNER_RADIUS, end);
          svg.track(
              "M%d %dq%d 0 %3$d %3$dv%dq0 %3$d -%3$d %3$dh-%dq-%3$d 0 -%3$d -%3$dv-%4$dq0 -%3$d %3$d -%3$d",
              end, y, CORNER_RADIUS, drop - 2 * CORNER_RADIUS, item.width);
          svg.track("M%d %dl-6 4l6 4", end - item.width / 2 + 3, y + drop - 4);
          item.drawing.drawAt(x + CORNER_RADIUS, y);
        });
  }
}
