package dev.markup.read;

import java.util.ArrayList;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.runtime.tree.TerminalNodeImpl;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of the generated parsers' contexts, set in pom.xml. It behaves like ANTLR's, but
 * tests children against a class instead of an interface. The JVM caches one interface per class,
 * so alternating casts to ParseTree and TerminalNode would search every time.
 */
public class RuleTree extends ParserRuleContext {
  private static final int USUAL_CHILDREN = 4;

  /** The index of the first child that may yet become {@link BuiltNodes}, or 0 if none is known. */
  int firstUnbuilt;

  /** For a labelled alternative, which copies another context into this one. */
  public RuleTree() {}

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

  /** Returns whether all children are tokens, and at least one is not blank. */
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
