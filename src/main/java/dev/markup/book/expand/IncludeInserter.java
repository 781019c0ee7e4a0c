package dev.markup.book.expand;

import dev.markup.book.context.BookContext;
import dev.markup.schema.Nesting;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Inserts the included files and changes nothing else, for code that must see the whole document as
 * an ordinary tree. Without such code, {@link Expander} inserts them on its own walk.
 */
public final class IncludeInserter {
  private final Includes includes;
  private final ConfiguredTags configured;

  public IncludeInserter(BookContext context, Includes includes) {
    this.includes = includes;
    this.configured = new ConfiguredTags(context.tags());
  }

  public Element insertInto(Element root) {
    return root.withChildren(insert(root.children(), Nesting.TOP));
  }

  private List<Node> insert(List<Node> nodes, Nesting place) {
    List<Node> result = new ArrayList<>(nodes.size());
    for (Node node : nodes) {
      Element meant =
          node instanceof Element written ? configured.apply(configured.respell(written)) : null;
      if (meant == null || meant.tag().equals("comment") || DataCollections.isData(meant)) {
        result.add(node);
      } else if (meant.tag().equals("include")) {
        result.addAll(includes.read(meant, place, blocks -> insert(blocks, place)));
      } else {
        result.add(
            ((Element) node).withChildren(insert(meant.children(), place.inside(meant.tag()))));
      }
    }
    return result;
  }
}
