package dev.markup.read;

import dev.markup.source.SourceSpan;
import dev.markup.tree.Element;
import dev.markup.tree.Node;
import dev.markup.tree.Range;
import dev.markup.tree.Text;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.tree.TerminalNode;

/** Helpers that get source spans from a parse tree, and create nodes with them. */
public final class TreeParts {
  private TreeParts() {}

  public static SourceSpan sourceSpan(TerminalNode leaf) {
    return SourceToken.at(leaf).sourceSpan();
  }

  /** Returns the source span of a rule, which must have matched at least one token. */
  @SuppressWarnings("ReferenceEquality")
  public static SourceSpan sourceSpan(ParserRuleContext rule) {
    SourceSpan first = ((SourceToken) rule.start).sourceSpan();
    return rule.start == rule.stop ? first : first.through(((SourceToken) rule.stop).sourceSpan());
  }

  /** Returns the range of a rule's {@link #sourceSpan(ParserRuleContext)}. */
  public static Range range(ParserRuleContext rule) {
    return sourceSpan(rule).range();
  }

  /** Returns an element with no attributes. */
  public static Element holding(String tag, List<Node> children, Range range) {
    return new Element(tag, Map.of(), children, range);
  }

  /** Returns an element without delimiters, whose range is that of its children. */
  public static Element around(String tag, List<Node> children) {
    return holding(
        tag, children, children.get(0).range().through(children.get(children.size() - 1).range()));
  }

  /** Returns a single text node with a rule's range. */
  public static List<Node> text(String text, ParserRuleContext rule) {
    return List.of(new Text(text, range(rule)));
  }
}
