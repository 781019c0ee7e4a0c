package dev.markup.schema;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.List;

/**
 * How deep a place in a tree lies, as the nesting limit counts it.
 *
 * <p>The limit counts what prose can nest, so that whatever was read as prose can be read back as a
 * tree. The parts between two levels are free as long as each ranks above the part that holds it,
 * which keeps a tree's true depth within a few times the limit.
 *
 * @param rank that of the innermost element, or 0 if it is a level
 */
public record Nesting(int levels, int rank) {
  /** The nesting directly inside the root. */
  public static final Nesting TOP = new Nesting(0, 0);

  /** Returns the nesting inside an element that stands here. */
  public Nesting inside(String tag) {
    int own = rankAsPart(tag);
    return own <= rank ? deeper(1) : new Nesting(levels, own);
  }

  /** Returns the nesting inside some elements that are each a level. */
  public Nesting deeper(int more) {
    return new Nesting(levels + more, 0);
  }

  /** Returns the deepest level that some nodes reach from here. */
  public int deepestLevel(List<Node> nodes) {
    int most = levels;
    for (Node node : nodes) {
      if (node instanceof Element element) {
        most = Math.max(most, inside(element.tag()).deepestLevel(element.children()));
      }
    }
    return most;
  }

  private static int rankAsPart(String tag) {
    return switch (tag) {
      case "li", "dt", "dd", "item", "arg" -> 1;
      case "p", "pre", "link_def", "section" -> 2;
      case "hr", "attribution", "note_def", "embed", "meta", "label", "raw" -> 2;
      case "link", "caption" -> 3;
      case "key", "url" -> 4;
      case "code" -> 5;
      case "br", "note_ref" -> 6;
      default -> Tags.isHeader(tag) ? 2 : 0;
    };
  }
}
