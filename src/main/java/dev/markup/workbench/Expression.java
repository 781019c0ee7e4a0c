package dev.markup.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.ast.AltAST;
import org.antlr.v4.tool.ast.GrammarAST;

/** The right side of a rule, or a part of it, without its actions, options and element labels. */
public sealed interface Expression {
  /** Returns the expression in ANTLR's notation. */
  String text();

  /** A token, a rule, or a set that is given by what it leaves out. */
  record Symbol(String text, boolean isRule) implements Expression {}

  /**
   * An alternative.
   *
   * @param label its name after {@code #}, or an empty string
   */
  record Sequence(List<Expression> items, String label) implements Expression {
    @Override
    public String text() {
      return items.stream().map(Expression::text).collect(Collectors.joining(" "));
    }
  }

  /** Several alternatives. */
  record Choice(List<Expression> alternatives) implements Expression {
    @Override
    public String text() {
      return alternatives.stream()
          .map(Expression::text)
          .collect(Collectors.joining(" | ", "(", ")"));
    }
  }

  /** Something with {@code ?}, {@code *} or {@code +} after it. */
  record Repeat(Expression item, char sign) implements Expression {
    @Override
    public String text() {
      boolean needsParentheses =
          item instanceof Sequence sequence
              && (sequence.items.size() != 1 || sequence.items.get(0) instanceof Repeat);
      return (needsParentheses ? "(" + item.text() + ")" : item.text()) + sign;
    }
  }

  /** Returns the expression for a node of ANTLR's syntax tree. */
  static Expression of(GrammarAST node) {
    return switch (node.getType()) {
      case ANTLRParser.BLOCK, ANTLRParser.SET -> {
        List<Expression> alternatives = partsOf(node);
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
      case ANTLRParser.NOT -> new Symbol("~" + partsOf(node).get(0).text(), false);
      default -> new Symbol(node.getText(), node.getType() == ANTLRParser.RULE_REF);
    };
  }

  private static List<Expression> partsOf(GrammarAST node) {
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
        .map(Expression::of)
        .toList();
  }
}
