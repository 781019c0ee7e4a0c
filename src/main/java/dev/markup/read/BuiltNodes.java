package dev.markup.read;

import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * Stands in a parse tree for finished rules whose nodes have been built early. Their tokens and
 * contexts take three times the memory of the nodes, which matters in a very large block.
 */
final class BuiltNodes extends RuleTree {
  private static final int MAX_SHARED_LENGTH = 8;
  private static final int MAX_LEADING_TOKENS = 16;

  final List<Node> nodes;

  private BuiltNodes(List<Node> nodes) {
    this.nodes = nodes;
  }

  /**
   * Builds the child rules that an open rule has finished since the last call. Its first child rule
   * and its tokens stay, for the builder to look at.
   *
   * @param end the index after its last finished child
   */
  static void replaceIn(RuleTree rule, int end, TreeBuilder builder) {
    if (rule.firstUnbuilt == 0) {
      rule.firstUnbuilt = afterFirstRule(rule);
    }
    if (rule.firstUnbuilt == 0 || rule.firstUnbuilt >= end) {
      return;
    }
    List<ParseTree> finished = rule.children.subList(rule.firstUnbuilt, end);
    List<ParseTree> kept = new ArrayList<>();
    List<Node> built = new ArrayList<>();
    for (ParseTree child : finished) {
      if (child instanceof RuleTree inner) {
        built.addAll(inner.accept(builder));
      } else {
        kept.add(child);
      }
    }
    if (kept.size() < finished.size()) {
      kept.add(new BuiltNodes(compact(built)));
      finished.clear();
      finished.addAll(kept);
    }
    rule.firstUnbuilt += kept.size();
  }

  /**
   * Returns 0 if there is none yet. A long run of tokens, as in verbatim text, is searched once.
   */
  private static int afterFirstRule(RuleTree rule) {
    for (int i = 0; i < rule.getChildCount(); i++) {
      if (rule.ruleAt(i) != null) {
        return i + 1;
      }
    }
    return rule.getChildCount() > MAX_LEADING_TOKENS ? Integer.MAX_VALUE : 0;
  }

  /** Joins adjacent text, and stores each short text once. */
  private static List<Node> compact(List<Node> nodes) {
    return sharingText(new Element(Element.BODY, Map.of(), nodes, Range.NONE), new HashMap<>())
        .children();
  }

  private static Element sharingText(Element parent, Map<String, String> texts) {
    List<Node> children = new ArrayList<>(parent.children());
    children.replaceAll(
        child -> {
          if (child instanceof Element element) {
            return element.children().size() == 1 ? sharingText(element, texts) : element;
          }
          return child.text().length() > MAX_SHARED_LENGTH
              ? child
              : new Text(texts.computeIfAbsent(child.text(), same -> same), child.range());
        });
    return parent.withChildren(children);
  }
}
