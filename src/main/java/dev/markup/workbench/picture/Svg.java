package dev.markup.workbench.picture;

import dev.markup.io.Resources;
import dev.markup.notation.XmlText;
import java.util.Locale;

/** A drawing of tracks, boxes and text in one monospaced font. */
final class Svg {
  static final int BOX_HEIGHT = 24;

  /** The same colours serve a picture by itself, and the page that holds diagrams. */
  static final String STYLE = Resources.text(Svg.class, "picture.css");

  private static final double CHARACTER_WIDTH = 7.9;
  private static final int PADDING = 9;
  private static final int REPLACEMENT = 0xFFFD;

  private final StringBuilder content = new StringBuilder();

  static int widthOf(String text) {
    return (int) Math.ceil(CHARACTER_WIDTH * text.codePoints().map(c -> c < 0x1100 ? 1 : 2).sum());
  }

  static int widthOfBox(String name) {
    return widthOf(name) + 2 * PADDING;
  }

  /** Returns text as it can stand in SVG or HTML, in content or in an attribute. */
  static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .map(c -> (c < ' ' && c != '\n') || c == 0xFFFE || c == 0xFFFF ? REPLACEMENT : c)
        .forEach(safe::appendCodePoint);
    return XmlText.escape(safe.toString()).replace("\"", "&quot;");
  }

  /** Draws a path, given as a format with its numbers. */
  void track(String path, Object... numbers) {
    add("<path d=\"" + path + "\"/>", numbers);
  }

  /** Draws a name in a box whose left edge has its middle at a point. A token's is round. */
  void box(String name, String kind, int x, int y) {
    int width = widthOfBox(name);
    int radius = kind.equals("rule") ? 3 : BOX_HEIGHT / 2;
    add(
        "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"%d\"/>",
        kind, x, y - BOX_HEIGHT / 2, width, BOX_HEIGHT, radius);
    text(name, "name", x + width / 2, y);
  }

  void text(String text, String kind, int x, int y) {
    add("<text class=\"%s\" x=\"%d\" y=\"%d\">%s</text>", kind, x, y + 4, escaped(text));
  }

  /**
   * Draws something that shows a tip under the pointer and, unless the target is empty, is a link.
   */
  void withTip(String tip, String target, Runnable drawing) {
    add(target.isEmpty() ? "<g>" : "<a href=\"#%s\">", escaped(target));
    if (!tip.isEmpty()) {
      add("<title>%s</title>", escaped(tip));
    }
    drawing.run();
    add(target.isEmpty() ? "</g>" : "</a>");
  }

  /** Returns the drawing, with some markup of its own before it. */
  String finish(int width, int height, String label, String head) {
    return String.format(
        Locale.ROOT,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" aria-label=\"%s\">\n%s%s</svg>\n",
        width,
        height,
        escaped(label),
        head,
        content);
  }

  private void add(String format, Object... values) {
    content.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
