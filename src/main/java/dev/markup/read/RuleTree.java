package dev.markup.read;

import java.util.ArrayList;
import org.antlr.v4.runtime.InterpreterRuleContext;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.runtime.tree.TerminalNodeImpl;
import org.jspecify.annotations.Nullable;

/**
 * A rule in a parse tree, generated or interpreted. It is the generated contexts' superclass, as
 * pom.xml sets. Unlike ANTLR's, it remembers which alternative matched.
 */
public class RuleTree extends InterpreterRuleContext {
  private static final int USUAL_CHILDREN = 4;

  /** Where its content goes, once the builder has started on it. */
  @Nullable OpenElement target;

  /** Whether that is an element of its own, and not that of a rule around it. */
  boolean hasElement;

  /** Whether {@link #start} is its first child, and not yet built. Most rules need no list then. */
  boolean holdsStart;

  private int alternative;

  /** For a labelled alternative, which copies another context into this one. */
  public RuleTree() {}

  public RuleTree(@Nullable ParserRuleContext parent, int invokingState) {
    this(parent, invokingState, -1);
  }

  RuleTree(@Nullable ParserRuleContext parent, int invokingState, int ruleIndex) {
    super(parent, invokingState, ruleIndex);
  }

  /** Like {@code getRuleIndex}, which each generated context overrides, and so is slow to call. */
  final int rule() {
    return ruleIndex;
  }

  final void enter(int rule, SourceToken first) {
    ruleIndex = rule;
    start = first;
  }

  final void addToken(SourceToken token) {
    if (children == null && token.equals(start)) {
      holdsStart = true;
    } else {
      append(new TerminalNodeImpl(token));
    }
  }

  @Override
  public final int getAltNumber() {
    return alternative;
  }

  @Override
  public final void setAltNumber(int number) {
    alternative = number;
  }

  /** Keeps any tokens that were rejected before the alternative was chosen. */
  @Override
  public void copyFrom(ParserRuleContext unlabelled) {
    parent = unlabelled.parent;
    invokingState = unlabelled.invokingState;
    start = unlabelled.start;
    children = unlabelled.children;
    ruleIndex = ((RuleTree) unlabelled).ruleIndex;
  }

  @Override
  public final TerminalNode addChild(TerminalNode leaf) {
    append(leaf);
    return leaf;
  }

  @Override
  public final RuleContext addChild(RuleContext rule) {
    append(rule);
    return rule;
  }

  private void append(ParseTree child) {
    if (children == null) {
      children = new ArrayList<>(USUAL_CHILDREN);
    }
    children.add(child);
  }
}
