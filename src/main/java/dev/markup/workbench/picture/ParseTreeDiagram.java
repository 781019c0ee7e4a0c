package dev.markup.workbench.picture;

import dev.markup.report.Messages;
import dev.markup.workbench.OutlineRow;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Draws a parse tree with its root on the left and one line per token, so that it reads downwards
 * like the document, and a long input does not make it wide.
 */
public final class ParseTreeDiagram {
  private static final int MARGIN = 16;
  private static final int LINE_HEIGHT = SvgBuilder.BOX_HEIGHT + 6;
  private static final int GAP = 22;
  private static final int CORNER_RADIUS = 6;
  private static final int MAX_CHARACTERS = 48;

  private final SvgBuilder svg = new SvgBuilder();
  private final Deque<Anchor> rules = new ArrayDeque<>();
  private int line = MARGIN + SvgBuilder.BOX_HEIGHT / 2 - LINE_HEIGHT;
  private int right;

  /** The point on an open rule's right edge where the lines to its children start. */
  private record Anchor(int x, int y) {}

  private ParseTreeDiagram() {}

  /** Returns an SVG file. */
  public static String of(List<OutlineRow> rows) {
    ParseTreeDiagram picture = new ParseTreeDiagram();
    int depthBefore = Integer.MAX_VALUE;
    for (OutlineRow row : rows) {
      picture.draw(row, row.depth() > depthBefore);
      depthBefore = row.depth();
    }
    return picture.svg.finish(
        picture.right + MARGIN,
        picture.line + SvgBuilder.BOX_HEIGHT / 2 + MARGIN,
        "The parse tree of " + rows.get(0).sourceSpan().range().file(),
        "<style>\n" + SvgBuilder.STYLE + "</style>\n");
  }

  private void draw(OutlineRow row, boolean isFirstChild) {
    while (rules.size() > row.depth()) {
      rules.pop();
    }
    line += isFirstChild ? 0 : LINE_HEIGHT;
    Anchor parent = rules.peek();
    int x = parent == null ? MARGIN : parent.x + GAP;
    if (parent != null && isFirstChild) {
      svg.track("M%d %dH%d", parent.x, line, x);
    } else if (parent != null) {
      svg.track(
          "M%d %dV%dq0 %d %4$d %4$dH%d",
          parent.x + GAP / 2, parent.y, line - CORNER_RADIUS, CORNER_RADIUS, x);
    }
    int end = x + SvgBuilder.widthOfBox(row.name());
    right = Math.max(right, end);
    if (row.isToken()) {
      svg.withTooltip((row.position() + " " + row.text()).strip(), "", () -> token(row, x, end));
    } else {
      svg.box(row.name(), "rule", x, line);
      rules.push(new Anchor(end, line));
    }
  }

  private void token(OutlineRow row, int x, int end) {
    String text = row.text();
    svg.box(row.name(), text.isEmpty() ? "synthetic" : "token", x, line);
    if (!text.isEmpty()) {
      boolean isLong = text.codePointCount(0, text.length()) > MAX_CHARACTERS;
      String shown =
          isLong
              ? Messages.quoted(text.substring(0, text.offsetByCodePoints(0, MAX_CHARACTERS))) + "…"
              : Messages.quoted(text);
      svg.text(shown, "quote", end + CORNER_RADIUS, line);
      right = Math.max(right, end + CORNER_RADIUS + SvgBuilder.widthOf(shown));
    }
  }
}
