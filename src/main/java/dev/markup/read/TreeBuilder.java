package dev.markup.read;

import static dev.markup.read.TreeParts.range;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.ParseTreeVisitor;
import org.antlr.v4.runtime.tree.RuleNode;

/**
 * Shared methods of the parse tree visitors. A rule yields any number of nodes: none for an
 * instruction, many for an include. It is an interface because each visitor extends a generated
 * class.
 */
public interface TreeBuilder extends ParseTreeVisitor<List<Node>> {
  /** Returns the nodes of a rule's child rules. Its own tokens are only punctuation. */
  default List<Node> content(RuleTree rule) {
    int count = rule.getChildCount();
    List<Node> nodes = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      RuleTree child = rule.ruleAt(i);
      List<Node> ofChild =
          child instanceof BuiltNodes built
              ? built.nodes
              : child == null ? List.of() : child.accept(this);
      if (ofChild.size() == 1) {
        nodes.add(ofChild.get(0));
      } else if (!ofChild.isEmpty()) {
        nodes.addAll(ofChild);
      }
    }
    return nodes;
  }

  /**
   * Returns the nodes of a rule with no visit method: its {@link #content}. ANTLR's default would
   * keep only the last child's.
   *
   * @throws IllegalStateException if the rule is only tokens, whose text would be lost
   */
  default List<Node> passThrough(RuleNode node) {
    RuleTree rule = (RuleTree) node;
    RuleTree only = rule.getChildCount() == 1 ? rule.ruleAt(0) : null;
    if (only != null) {
      return only.accept(this);
    } else if (rule.isOnlyText()) {
      throw new IllegalStateException("no visit method for " + rule.getClass().getSimpleName());
    }
    return content(rule);
  }

  /**
   * Returns whether all but the first of a rule's child rules are needed only as its {@link
   * #content}. In a large block they are then built early, and dropped from the parse tree.
   */
  default boolean needsOnlyContent(RuleTree rule) {
    return true;
  }

  /** Returns an element that holds a rule's {@link #content}. */
  default List<Node> element(String tag, RuleTree rule) {
    return element(tag, Map.of(), rule);
  }

  /** Like {@link #element(String, RuleTree)}, with attributes. */
  default List<Node> element(String tag, Map<String, String> attributes, RuleTree rule) {
    return List.of(new Element(tag, attributes, content(rule), range(rule)));
  }
}
