package dev.markup.book.model;

import dev.markup.text.Whitespace;
import java.util.List;

/** Extracts the words of inline content, on one line and without notes. */
public final class PlainText {
  private PlainText() {}

  public static String of(List<Inline> content) {
    if (content.size() == 1 && content.get(0) instanceof Inline.Text only) {
      return Whitespace.single(only.text()).strip();
    }
    StringBuilder text = new StringBuilder();
    append(InlineCopier.of(content), text);
    return Whitespace.single(text.toString()).strip();
  }

  /** Returns text of at most a number of characters, with an ellipsis if it is cut. */
  public static String shortened(String text, int max) {
    return text.length() <= max
            || text.codePointCount(0, Math.min(text.length(), 2 * max + 2)) <= max
        ? text
        : text.substring(0, text.offsetByCodePoints(0, max - 1)).stripTrailing() + "…";
  }

  private static void append(List<? extends BookNode> nodes, StringBuilder out) {
    for (BookNode node : nodes) {
      if (node instanceof Inline.Text text) {
        out.append(text.text());
      } else if (node instanceof Inline.Maths maths) {
        out.append(maths.formula().text().get());
      } else {
        append(node.children(), out);
      }
    }
  }
}
