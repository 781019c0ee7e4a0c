package dev.markup.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.AltAST;
import org.antlr.v4.tool.ast.GrammarAST;

/** A rule's body or a part of it, without actions, options and element labels. */
public sealed interface RuleExpression {
  /** Returns the expression in ANTLR's notation. */
  String text();

  /** A token, a rule reference, a literal or a set. */
  record Symbol(String text, boolean isRule) implements RuleExpression {}

  /**
   * An alternative.
   *
   * @param label its name after {@code #}, or an empty string
   */
  record Sequence(List<RuleExpression> items, String label) implements RuleExpression {
    @Override
    public String text() {
      return items.stream().map(RuleExpression::text).collect(Collectors.joining(" "));
    }
  }

  /** Several alternatives. */
  record Choice(List<RuleExpression> alternatives) implements RuleExpression {
    @Override
    public String text() {
      return alternatives.stream()
          .map(RuleExpression::text)
          .collect(Collectors.joining(" | ", "(", ")"));
    }
  }

  /** An expression with a {@code ?}, {@code *} or {@code +} quantifier. */
  record Repeat(RuleExpression item, char quantifier) implements RuleExpression {
    @Override
    public String text() {
      boolean needsParentheses =
          item instanceof Sequence sequence
              && (sequence.items.size() != 1 || sequence.items.get(0) instanceof Repeat);
      return (needsParentheses ? "(" + item.text() + ")" : item.text()) + quantifier;
    }
  }

  /** Returns the expression for a node of ANTLR's syntax tree. */
  static RuleExpression of(GrammarAST node) {
    return switch (node.getType()) {
      case ANTLRParser.BLOCK, ANTLRParser.SET -> {
        List<RuleExpression> alternatives = partsOf(node);
        yield alternatives.size() == 1 ? alternatives.get(0) : new Choice(alternatives);
      }
      case ANTLRParser.ALT ->
          new Sequence(
              partsOf(node),
              node instanceof AltAST alt && alt.altLabel != null ? alt.altLabel.getText() : "");
      case ANTLRParser.OPTIONAL -> new Repeat(partsOf(node).get(0), '?');
      case ANTLRParser.CLOSURE -> new Repeat(partsOf(node).get(0), '*');
      case ANTLRParser.POSITIVE_CLOSURE -> new Repeat(partsOf(node).get(0), '+');
      case ANTLRParser.ASSIGN, ANTLRParser.PLUS_ASSIGN -> of((GrammarAST) node.getChild(1));
      case ANTLRParser.RANGE ->
          new Symbol(node.getChild(0).getText() + ".." + node.getChild(1).getText(), false);
      case ANTLRParser.NOT -> new Symbol("~" + partsOf(node).get(0).text(), false);
      default -> new Symbol(node.getText(), node.getType() == ANTLRParser.RULE_REF);
    };
  }

  private static List<RuleExpression> partsOf(GrammarAST node) {
    Set<Integer> matchingNothing =
        Set.of(
            ANTLRParser.EPSILON,
            ANTLRParser.ACTION,
            ANTLRParser.SEMPRED,
            ANTLRParser.OPTIONS,
            ANTLRParser.ELEMENT_OPTIONS,
            ANTLRParser.AT);
    return Arrays.stream(node.getChildrenAsArray())
        .filter(child -> !matchingNothing.contains(child.getType()))
        .map(RuleExpression::of)
        .toList();
  }
}
