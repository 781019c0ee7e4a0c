package dev.markup.write.tree.markup;

import dev.markup.read.markup.Syntax;
import dev.markup.schema.MarkupForm;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Removes the white space that the reader would drop or misread. */
final class WhitespaceTrimmer {
  private static final Pattern LONE_DIVIDER = Pattern.compile(" *+" + Syntax.DIVIDER);

  private WhitespaceTrimmer() {}

  /** Returns a block of text without the trailing white space that its form cannot keep. */
  static Element trimmed(Element block, MarkupForm form, boolean precedesCloser) {
    List<Node> children = new ArrayList<>(block.children());
    int last = children.size() - 1;
    if (last >= 0 && children.get(last) instanceof Text run) {
      IntPredicate isUnwritable =
          !form.isProse()
              ? c -> c == ' '
              : precedesCloser ? c -> c == '\n' : WhitespaceTrimmer::isWhitespace;
      children.set(last, new Text(stripEnd(run.text(), isUnwritable), run.range()));
    }
    return block.withChildren(children);
  }

  /** Returns as much of a text as verbatim lines can hold, which may be nothing. */
  static String verbatim(String text) {
    List<String> lines = new ArrayList<>();
    boolean allowsBlankLine = false;
    for (String original : text.lines().toList()) {
      String line = original.substring(0, Syntax.endOfText(original));
      if (!line.isEmpty()) {
        lines.add(line);
        allowsBlankLine = !endsLikeDivider(lines);
      } else if (allowsBlankLine) {
        lines.add(line);
      }
    }
    if (!endsLikeDivider(lines)) {
      return stripEnd(String.join("\n", lines), c -> c == '\n');
    }
    String divider = lines.remove(lines.size() - 1);
    String above = stripEnd(String.join("\n", lines), c -> c == '\n');
    return above.isEmpty() ? "" : above + "\n" + divider;
  }

  /** Returns a text whose lines start with no byte-order mark, and end with no blank. */
  static String fenced(String text) {
    return Stream.of(text.split("\n", -1))
        .map(line -> line.substring(0, Syntax.endOfText(line)).replaceFirst("^\ufeff+", ""))
        .collect(Collectors.joining("\n"));
  }

  static boolean isBlank(Node node) {
    return node instanceof Text && node.text().chars().allMatch(WhitespaceTrimmer::isWhitespace);
  }

  /** Returns whether another blank line would turn the last line into a divider. */
  private static boolean endsLikeDivider(List<String> lines) {
    int last = lines.size() - 1;
    return last >= 0
        && LONE_DIVIDER.matcher(lines.get(last)).matches()
        && (last == 0 || lines.get(last - 1).isEmpty());
  }

  private static boolean isWhitespace(int c) {
    return c == '\n' || Syntax.isTrailingSpace(c);
  }

  private static String stripEnd(String text, IntPredicate isDropped) {
    int end = text.length();
    while (end > 0 && isDropped.test(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(0, end);
  }
}
