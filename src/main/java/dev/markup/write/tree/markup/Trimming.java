package dev.markup.write.tree.markup;

import dev.markup.read.markup.Syntax;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Takes away the white space that the reader would drop, or would take for something else. */
final class Trimming {
  private static final Pattern LONE_DIVIDER = Pattern.compile(" *+" + Syntax.DIVIDER);

  private Trimming() {}

  /** Returns a block of text without what cannot stand at its end. */
  static Element trimmed(Element block, Form form, boolean meetsCloser) {
    List<Node> children = new ArrayList<>(block.children());
    int last = children.size() - 1;
    if (last >= 0 && children.get(last) instanceof Text run) {
      IntPredicate isUnwritable =
          !form.isProse() ? c -> c == ' ' : meetsCloser ? c -> c == '\n' : Trimming::isWhite;
      children.set(last, new Text(withoutFinal(run.text(), isUnwritable), run.range()));
    }
    return block.withChildren(children);
  }

  /** Returns text as verbatim lines can hold it, which is empty if they cannot. */
  static String verbatim(String text) {
    List<String> lines = new ArrayList<>();
    boolean takesBlankLine = false;
    for (String typed : text.lines().toList()) {
      String line = typed.substring(0, Syntax.endOfText(typed));
      if (!line.isEmpty()) {
        lines.add(line);
        takesBlankLine = !endsLikeDivider(lines);
      } else if (takesBlankLine) {
        lines.add(line);
      }
    }
    if (!endsLikeDivider(lines)) {
      return withoutFinal(String.join("\n", lines), c -> c == '\n');
    }
    String divider = lines.remove(lines.size() - 1);
    String above = withoutFinal(String.join("\n", lines), c -> c == '\n');
    return above.isEmpty() ? "" : above + "\n" + divider;
  }

  static boolean isBlank(Node node) {
    return node instanceof Text && node.text().chars().allMatch(Trimming::isWhite);
  }

  /** Returns whether one more blank line would leave a divider between two. */
  private static boolean endsLikeDivider(List<String> lines) {
    int last = lines.size() - 1;
    return last >= 0
        && LONE_DIVIDER.matcher(lines.get(last)).matches()
        && (last == 0 || lines.get(last - 1).isEmpty());
  }

  private static boolean isWhite(int c) {
    return c == '\n' || Syntax.isTrailingSpace(c);
  }

  private static String withoutFinal(String text, IntPredicate isDropped) {
    int end = text.length();
    while (end > 0 && isDropped.test(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }
}
