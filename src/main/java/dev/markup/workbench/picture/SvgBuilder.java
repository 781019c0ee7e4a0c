package dev.markup.workbench.picture;

import dev.markup.io.Resources;
import dev.markup.notation.XmlText;
import java.util.Locale;

/** Builds an SVG drawing of tracks, boxes and monospaced text. */
final class SvgBuilder {
  static final int BOX_HEIGHT = 24;

  /** Shared by stand-alone pictures and the page of diagrams. */
  static final String STYLE = Resources.text(SvgBuilder.class, "picture.css");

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

  /** Escapes text for SVG or HTML, as content or as an attribute value. */
  static String escaped(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .map(c -> (c < ' ' && c != '\n') || c == 0xFFFE || c == 0xFFFF ? REPLACEMENT : c)
        .forEach(safe::appendCodePoint);
    return XmlText.escape(safe.toString()).replace("\"", "&quot;");
  }

  /** Draws a path, given as a format string and its arguments. */
  void track(String path, Object... numbers) {
    add("<path d=\"" + path + "\"/>", numbers);
  }

  /** Draws a name in a box, with the middle of its left edge at (x, y). Token boxes are rounded. */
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

  /** Wraps a drawing in a tooltip and, unless the target is empty, a link. */
  void withTooltip(String tooltip, String target, Runnable drawing) {
    add(target.isEmpty() ? "<g>" : "<a href=\"#%s\">", escaped(target));
    if (!tooltip.isEmpty()) {
      add("<title>%s</title>", escaped(tooltip));
    }
    drawing.run();
    add(target.isEmpty() ? "</g>" : "</a>");
  }

  /** Returns the SVG element, with {@code head} inserted before the drawing. */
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
