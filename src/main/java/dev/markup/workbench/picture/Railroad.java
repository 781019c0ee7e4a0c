package dev.markup.workbench.picture;

import dev.markup.workbench.Expression;
import dev.markup.workbench.Manual;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Draws an expression as a railroad diagram. */
final class Railroad {
  private static final int BEND = 10;
  private static final int GAP = 14;
  private static final int CLEARANCE = 8;
  private static final int END = 14;

  private final Svg svg = new Svg();
  private final Map<String, String> comments;

  /**
   * A part that the track enters at the left and leaves at the right, at one height.
   *
   * @param above how far it reaches above the track
   */
  private record Piece(int width, int above, int below, Drawing drawing) {}

  private interface Drawing {
    void drawAt(int x, int y);
  }

  private Railroad(Map<String, String> comments) {
    this.comments = comments;
  }

  /** Returns an SVG element, in which each name that has a comment here links to its entry. */
  static String of(Manual.Entry rule, Map<String, String> comments) {
    Railroad railroad = new Railroad(comments);
    Piece whole = railroad.piece(rule.body());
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

  private Piece piece(Expression expression) {
    if (expression instanceof Expression.Sequence sequence) {
      List<Piece> pieces = new ArrayList<>(pieces(sequence.items()));
      if (!sequence.label().isEmpty()) {
        pieces.add(label("# " + sequence.label()));
      }
      return inRow(pieces);
    } else if (expression instanceof Expression.Choice choice) {
      return stacked(pieces(choice.alternatives()));
    } else if (expression instanceof Expression.Repeat repeat) {
      Piece item = repeat.sign() == '?' ? piece(repeat.item()) : looped(piece(repeat.item()));
      return repeat.sign() == '+' ? item : stacked(List.of(inRow(List.of()), item));
    }
    return station((Expression.Symbol) expression);
  }

  private List<Piece> pieces(List<Expression> expressions) {
    return expressions.stream().map(this::piece).toList();
  }

  private Piece station(Expression.Symbol symbol) {
    String name = symbol.text();
    String target = comments.containsKey(name) ? name : "";
    return new Piece(
        Svg.widthOfBox(name),
        Svg.BOX_HEIGHT / 2,
        Svg.BOX_HEIGHT / 2,
        (x, y) ->
            svg.withTip(
                comments.getOrDefault(name, ""),
                target,
                () -> svg.box(name, symbol.isRule() ? "rule" : "token", x, y)));
  }

  private Piece label(String text) {
    return new Piece(
        Svg.widthOf(text),
        Svg.BOX_HEIGHT / 2 + 4,
        0,
        (x, y) -> {
          svg.track("M%d %dh%d", x, y, Svg.widthOf(text));
          svg.text(text, "label", x, y - BEND);
        });
  }

  private Piece inRow(List<Piece> pieces) {
    return new Piece(
        Math.max(0, pieces.stream().mapToInt(piece -> piece.width + GAP).sum() - GAP),
        pieces.stream().mapToInt(Piece::above).max().orElse(0),
        pieces.stream().mapToInt(Piece::below).max().orElse(0),
        (x, y) -> {
          int left = x;
          for (Piece piece : pieces) {
            if (left > x) {
              svg.track("M%d %dh%d", left - GAP, y, GAP);
            }
            piece.drawing.drawAt(left, y);
            left += piece.width + GAP;
          }
        });
  }

  /** The first way goes straight on, and the others branch off below it. */
  private Piece stacked(List<Piece> ways) {
    int inner = ways.stream().mapToInt(Piece::width).max().orElse(0);
    int[] drops = new int[ways.size()];
    for (int i = 1; i < drops.length; i++) {
      drops[i] =
          drops[i - 1] + Math.max(2 * BEND, ways.get(i - 1).below + CLEARANCE + ways.get(i).above);
    }
    int last = drops.length - 1;
    return new Piece(
        inner + 4 * BEND,
        ways.get(0).above,
        drops[last] + ways.get(last).below,
        (x, y) -> {
          for (int i = 0; i <= last; i++) {
            way(ways.get(i), inner, x, y, drops[i]);
          }
        });
  }

  private void way(Piece way, int inner, int x, int y, int drop) {
    int start = x + 2 * BEND;
    if (drop == 0) {
      svg.track("M%d %dH%dM%d %2$dH%d", x, y, start, start + way.width, start + inner + 2 * BEND);
    } else {
      svg.track("M%d %dq%d 0 %3$d %3$dv%dq0 %3$d %3$d %3$d", x, y, BEND, drop - 2 * BEND);
      svg.track(
          "M%d %dH%dq%d 0 %4$d -%4$dv-%dq0 -%4$d %4$d -%4$d",
          start + way.width, y + drop, start + inner, BEND, drop - 2 * BEND);
    }
    way.drawing.drawAt(start, y + drop);
  }

  /** A track with an arrow leads back below the item. */
  private Piece looped(Piece item) {
    int drop = Math.max(2 * BEND, item.below + CLEARANCE + 2);
    return new Piece(
        item.width + 2 * BEND,
        item.above,
        drop + 4,
        (x, y) -> {
          int end = x + BEND + item.width;
          svg.track("M%d %dh%dM%d %2$dh%3$d", x, y, BEND, end);
          svg.track(
              "M%d %dq%d 0 %3$d %3$dv%dq0 %3$d -%3$d %3$dh-%dq-%3$d 0 -%3$d -%3$dv-%4$dq0 -%3$d %3$d -%3$d",
              end, y, BEND, drop - 2 * BEND, item.width);
          svg.track("M%d %dl-6 4l6 4", end - item.width / 2 + 3, y + drop - 4);
          item.drawing.drawAt(x + BEND, y);
        });
  }
}
