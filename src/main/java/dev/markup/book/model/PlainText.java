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

  private static void append(List<? extends BookNode> nodes, StringBuilder out) {
    for (BookNode node : nodes) {
      if (node instanceof Inline.Text text) {
        out.append(text.text());
      } else {
        append(node.children(), out);
      }
    }
  }
}
