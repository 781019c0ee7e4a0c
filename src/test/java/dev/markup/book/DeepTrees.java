package dev.markup.book;

import dev.markup.options.Limits;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;

/** One word at the nesting limit, below each tag that can nest. */
final class DeepTrees {
  static final String WORD = "7x7";
  static final List<String> TAGS =
      List.of("blockquote", "li", "dd", "td", "note", "i", "u", "sup", "book", "section", "link");

  private DeepTrees() {}

  static Element all() {
    List<Node> blocks = new ArrayList<>();
    for (String tag : TAGS) {
      Node nest = Text.of(WORD);
      // A page cannot hold the labels of more cells in one row.
      for (int depth = 0; depth < (tag.equals("td") ? 20 : Limits.defaults().maxDepth()); depth++) {
        nest = Element.of(tag, nest);
      }
      blocks.add(Element.of("p", nest));
    }
    return Element.of("body").withChildren(blocks);
  }
}
