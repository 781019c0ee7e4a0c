package dev.markup.schema;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.List;

/**
 * The depth of a place in a tree, as the nesting limit counts it.
 *
 * <p>The limit counts what prose can nest, so that whatever was read as prose can be read back as a
 * tree. Elements between two levels are free as long as each has a higher rank than its parent,
 * which keeps a tree's true depth within a few times the limit.
 *
 * @param rank that of the innermost element, or 0 if it is a level
 */
public record Nesting(int levels, int rank) {
  /** The nesting directly inside the root. */
  public static final Nesting TOP = new Nesting(0, 0);

  /** Returns the nesting inside an element at this place. */
  public Nesting inside(String tag) {
    int own = Tags.of(tag).rank();
    return own <= rank ? deeper(1) : new Nesting(levels, own);
  }

  /** Returns the nesting inside some elements that are each a level. */
  public Nesting deeper(int more) {
    return new Nesting(levels + more, 0);
  }

  /** Returns the deepest level that some nodes reach from here. */
  public int deepestLevel(List<Node> nodes) {
    int deepest = levels;
    for (Node node : nodes) {
      if (node instanceof Element element) {
        deepest = Math.max(deepest, inside(element.tag()).deepestLevel(element.children()));
      }
    }
    return deepest;
  }
}
