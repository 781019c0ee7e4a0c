package dev.markup.workbench.picture;

import dev.markup.report.Messages;
import dev.markup.workbench.Row;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Draws a parse tree with its root at the left and a line for each token, so that it reads down as
 * the document does, and a long one is not wide.
 */
public final class TreePicture {
  private static final int MARGIN = 16;
  private static final int LINE_HEIGHT = Svg.BOX_HEIGHT + 6;
  private static final int GAP = 22;
  private static final int BEND = 6;
  private static final int MOST_CHARACTERS = 48;

  private final Svg svg = new Svg();
  private final Deque<Joint> rules = new ArrayDeque<>();
  private int line = MARGIN + Svg.BOX_HEIGHT / 2 - LINE_HEIGHT;
  private int right;

  /** The point on an open rule's right edge where the lines to its children start. */
  private record Joint(int x, int y) {}

  private TreePicture() {}

  /** Returns an SVG file. */
  public static String of(List<Row> rows) {
    TreePicture picture = new TreePicture();
    int depthBefore = Integer.MAX_VALUE;
    for (Row row : rows) {
      picture.draw(row, row.depth() > depthBefore);
      depthBefore = row.depth();
    }
    return picture.svg.finish(
        picture.right + MARGIN,
        picture.line + Svg.BOX_HEIGHT / 2 + MARGIN,
        "The parse tree of " + rows.get(0).sourceSpan().range().file(),
        "<style>\n" + Svg.STYLE + "</style>\n");
  }

  private void draw(Row row, boolean isFirstChild) {
    while (rules.size() > row.depth()) {
      rules.pop();
    }
    line += isFirstChild ? 0 : LINE_HEIGHT;
    Joint parent = rules.peek();
    int x = parent == null ? MARGIN : parent.x + GAP;
    if (parent != null && isFirstChild) {
      svg.track("M%d %dH%d", parent.x, line, x);
    } else if (parent != null) {
      svg.track("M%d %dV%dq0 %d %4$d %4$dH%d", parent.x + GAP / 2, parent.y, line - BEND, BEND, x);
    }
    int end = x + Svg.widthOfBox(row.name());
    right = Math.max(right, end);
    if (row.isToken()) {
      svg.withTip((row.position() + " " + row.text()).strip(), "", () -> token(row, x, end));
    } else {
      svg.box(row.name(), "rule", x, line);
      rules.push(new Joint(end, line));
    }
  }

  private void token(Row row, int x, int end) {
    String text = row.text();
    svg.box(row.name(), text.isEmpty() ? "synthetic" : "token", x, line);
    if (!text.isEmpty()) {
      boolean isLong = text.codePointCount(0, text.length()) > MOST_CHARACTERS;
      String shown =
          isLong
              ? Messages.quoted(text.substring(0, text.offsetByCodePoints(0, MOST_CHARACTERS)))
                  + "…"
              : Messages.quoted(text);
      svg.text(shown, "quote", end + BEND, line);
      right = Math.max(right, end + BEND + Svg.widthOf(shown));
    }
  }
}
