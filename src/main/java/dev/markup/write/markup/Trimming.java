package dev.markup.write.markup;

import dev.markup.read.markup.Syntax;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;

/** Takes away the white space that the reader would drop, or would take for something else. */
final class Trimming {
  private static final String AT_LINE_END = " \f";

  private Trimming() {}

  /** Returns a block of text without what cannot stand at its end. */
  static Element trimmed(Element block, Form form, boolean meetsCloser) {
    List<Node> children = new ArrayList<>(block.children());
    int last = children.size() - 1;
    if (last >= 0 && children.get(last) instanceof Text run) {
      String unwritable = !form.isProse() ? " " : meetsCloser ? "\n" : AT_LINE_END + "\n";
      children.set(last, new Text(withoutFinal(unwritable, run.text()), run.range()));
    }
    return block.withChildren(children);
  }

  /** Returns text as verbatim lines can hold it, which is empty if they cannot. */
  static String verbatim(String text) {
    List<String> lines = new ArrayList<>();
    for (String typed : text.lines().toList()) {
      String line = withoutFinal(AT_LINE_END, typed);
      if (!line.isEmpty() || (!lines.isEmpty() && !endsLikeDivider(lines))) {
        lines.add(line);
      }
    }
    String kept = withoutFinal("\n", String.join("\n", lines));
    if (!endsLikeDivider(lines)) {
      return kept;
    }
    String divider = lines.get(lines.size() - 1);
    String above = withoutFinal("\n", kept.substring(0, kept.length() - divider.length()));
    return above.isEmpty() ? "" : above + "\n" + divider;
  }

  static boolean isBlank(Node node) {
    return node instanceof Text && withoutFinal(AT_LINE_END + "\n", node.text()).isEmpty();
  }

  /** Returns whether one more blank line would leave a divider between two. */
  private static boolean endsLikeDivider(List<String> lines) {
    int last = lines.size() - 1;
    return last >= 0
        && lines.get(last).matches(" *+" + Syntax.DIVIDER)
        && (last == 0 || lines.get(last - 1).isEmpty());
  }

  private static String withoutFinal(String characters, String text) {
    int end = text.length();
    while (end > 0 && characters.indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }
}
