package dev.markup.read;

import java.util.ArrayList;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.runtime.tree.TerminalNodeImpl;
import org.jspecify.annotations.Nullable;

/**
 * The base of the generated parsers' contexts, as pom.xml tells ANTLR. It does what ANTLR's own
 * does, but tests children for a class and not for an interface. The JVM remembers one interface
 * for each class, so casts to ParseTree and TerminalNode in turn are a search each time.
 */
public class RuleTree extends ParserRuleContext {
  private static final int USUAL_CHILDREN = 4;

  /** Makes a context that is to be copied into. */
  public RuleTree() {}

  /** Makes the context of a rule that another has invoked. */
  public RuleTree(ParserRuleContext parent, int invokingState) {
    super(parent, invokingState);
  }

  @Override
  public TerminalNode addChild(TerminalNode leaf) {
    leaf.setParent(this);
    append(leaf);
    return leaf;
  }

  @Override
  public RuleContext addChild(RuleContext rule) {
    append(rule);
    return rule;
  }

  @Override
  public @Nullable TerminalNode getToken(int type, int index) {
    int passed = 0;
    for (int i = 0; i < getChildCount(); i++) {
      if (childAt(i) instanceof TerminalNodeImpl leaf
          && leaf.symbol.getType() == type
          && passed++ == index) {
        return leaf;
      }
    }
    return null;
  }

  /** Returns the child at an index if it is a rule, and null if it is a token. */
  public final @Nullable RuleTree ruleAt(int index) {
    return childAt(index) instanceof RuleTree rule ? rule : null;
  }

  /** Returns whether the children are all tokens, of which at least one is more than layout. */
  boolean isOnlyText() {
    for (int i = 0; i < getChildCount(); i++) {
      if (ruleAt(i) != null) {
        return false;
      }
    }
    return !getText().isBlank();
  }

  private Object childAt(int index) {
    return children.get(index);
  }

  private void append(ParseTree child) {
    if (children == null) {
      children = new ArrayList<>(USUAL_CHILDREN);
    }
    children.add(child);
  }
}
