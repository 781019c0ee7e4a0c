package dev.markup.book.expand;

import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a list of nodes, but copies nothing for as long as it repeats another list. */
final class CopyOnWriteNodes {
  private final List<Node> original;
  private int matched;
  private @Nullable List<Node> copy;

  CopyOnWriteNodes(List<Node> original) {
    this.original = original;
  }

  @SuppressWarnings("ReferenceEquality")
  void add(Node node) {
    if (copy == null) {
      if (matched < original.size() && original.get(matched) == node) {
        matched++;
        return;
      }
      copy = new ArrayList<>(original.subList(0, matched));
    }
    copy.add(node);
  }

  /** Returns the original list itself if nothing differs. */
  List<Node> result() {
    return copy != null
        ? copy
        : matched < original.size() ? original.subList(0, matched) : original;
  }
}
