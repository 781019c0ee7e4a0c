package dev.markup.tree;

import java.util.ArrayList;
import java.util.List;

/** Keeps the rule that no two text nodes are adjacent and none is empty. */
final class Children {
  private Children() {}

  static List<Node> normalized(List<Node> nodes) {
    List<Node> copy = List.copyOf(nodes);
    return isNormal(copy) ? copy : joined(copy);
  }

  private static boolean isNormal(List<Node> nodes) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Text run
          && (run.text().isEmpty() || (i > 0 && nodes.get(i - 1) instanceof Text))) {
        return false;
      }
    }
    return true;
  }

  private static List<Node> joined(List<Node> nodes) {
    List<Node> result = new ArrayList<>();
    int runStart = 0;
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Element element) {
        addJoined(nodes.subList(runStart, i), result);
        result.add(element);
        runStart = i + 1;
      }
    }
    addJoined(nodes.subList(runStart, nodes.size()), result);
    return List.copyOf(result);
  }

  private static void addJoined(List<Node> runs, List<Node> result) {
    StringBuilder text = new StringBuilder();
    Range range = Range.NONE;
    for (Node run : runs) {
      text.append(run.text());
      range = range.through(run.range());
    }
    if (!text.isEmpty()) {
      result.add(new Text(text.toString(), range));
    }
  }
}
