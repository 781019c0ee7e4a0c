package dev.markup.read;

import dev.markup.source.Passage;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.ParseTreeVisitor;
import org.antlr.v4.runtime.tree.TerminalNode;

/** What each language's visitor needs to get from a parse tree to elements. */
public final class TreeParts {
  private TreeParts() {}

  /** Returns where a token stands. */
  public static Passage passage(TerminalNode leaf) {
    return SourceToken.at(leaf).passage();
  }

  /** Returns the stretch of source that a rule matched. The rule must have matched a token. */
  @SuppressWarnings("ReferenceEquality")
  public static Passage passage(ParserRuleContext rule) {
    Passage first = ((SourceToken) rule.start).passage();
    return rule.start == rule.stop ? first : first.through(((SourceToken) rule.stop).passage());
  }

  /** Returns the range of a rule's {@link #passage(ParserRuleContext)}. */
  public static Range range(ParserRuleContext rule) {
    return passage(rule).range();
  }

  /** Returns an element with no attributes. */
  public static Element element(String tag, List<Node> children, Range range) {
    return new Element(tag, Map.of(), children, range);
  }

  /** Returns the one node of a rule that stands for some text. */
  public static List<Node> text(String text, ParserRuleContext rule) {
    return List.of(new Text(text, range(rule)));
  }

  /** Returns the nodes of the rules directly below one. Its own tokens are only punctuation. */
  public static List<Node> nodesBelow(RuleTree rule, ParseTreeVisitor<List<Node>> visitor) {
    int count = rule.getChildCount();
    List<Node> nodes = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      RuleTree child = rule.ruleAt(i);
      List<Node> ofChild = child == null ? List.of() : child.accept(visitor);
      if (ofChild.size() == 1) {
        nodes.add(ofChild.get(0));
      } else if (!ofChild.isEmpty()) {
        nodes.addAll(ofChild);
      }
    }
    return nodes;
  }
}
