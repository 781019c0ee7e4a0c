package dev.markup.html;

import dev.markup.schema.TagKind;
import dev.markup.schema.Tags;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Removes the white space that a browser would not show around blocks. */
final class Paragraphs {
  private static final Set<String> WITHOUT_TEXT =
      Set.of("comment", "note_def", "meta", "link_def", "caption");

  private Paragraphs() {}

  /** Trims each run of inline nodes and, if asked, makes it a paragraph. */
  static List<Node> tidied(List<Node> nodes, boolean wraps) {
    List<Node> tidy = new ArrayList<>();
    List<Node> run = new ArrayList<>();
    for (Node node : nodes) {
      if (isBlock(node) || (run.isEmpty() && wraps && isWithoutText(node))) {
        endRun(run, wraps, tidy);
        tidy.add(node);
      } else if (!run.isEmpty() || !isBlank(node)) {
        run.add(node);
      }
    }
    endRun(run, wraps, tidy);
    return tidy;
  }

  static boolean isBlock(Node node) {
    return RawHtml.isBlock(node)
        || (node instanceof Element element
            && (element.attributes().containsKey("display")
                || (!isWithoutText(element)
                    && !Tags.of(element.tag()).kind().equals(TagKind.NOTE)
                    && element.children().stream().anyMatch(Paragraphs::isBlock))
                || (element.tag().equals("img") && !element.children().isEmpty())));
  }

  private static boolean isWithoutText(Node node) {
    return node instanceof Element element && WITHOUT_TEXT.contains(element.tag());
  }

  private static boolean isBlank(Node node) {
    return node instanceof Text && node.text().isBlank();
  }

  private static void endRun(List<Node> run, boolean wraps, List<Node> out) {
    List<Node> line = new ArrayList<>(Element.of("p").withChildren(run).children());
    run.clear();
    int last = line.size() - 1;
    if (last >= 0 && line.get(0) instanceof Text first) {
      line.set(0, new Text(first.text().stripLeading(), first.range()));
    }
    if (last >= 0 && line.get(last) instanceof Text end) {
      line.set(last, new Text(end.text().stripTrailing(), end.range()));
    }
    line.removeIf(node -> node instanceof Text && node.text().isEmpty());
    if (wraps && !line.isEmpty()) {
      out.add(new Element("p", Map.of(), line, line.get(0).range()));
    } else {
      out.addAll(line);
    }
  }
}
