package dev.markup.read;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.ParserRules;
import org.antlr.v4.runtime.InterpreterRuleContext;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.Transition;

/** Parses with an edited grammar. It interprets the ATN, so no code in the grammar runs. */
final class InterpretedParser extends ParserInterpreter {
  /** Finished rules are built at least this often, which bounds the visitor's recursion. */
  private static final int EXITS_BETWEEN_BUILDS = 512;

  private final ParserRules rules;
  private final TreeVisitor visitor;
  private final Recovery recovery;
  private int exits;
  private int lastIndex;

  /** How many of the open rules were entered since the last token was consumed. */
  private int idleDepth;

  private boolean isStuck;

  InterpretedParser(
      CompiledGrammar grammar, TokenStream tokens, TreeVisitor visitor, Recovery recovery) {
    super(
        grammar.name(),
        grammar.rules().vocabulary(),
        grammar.rules().names(),
        grammar.rules().atn(),
        tokens);
    this.rules = grammar.rules();
    this.visitor = visitor;
    this.recovery = recovery;
    setInterpreter(new Predictor(this));
  }

  /** ANTLR's own looks past any number of EOFs, which never ends in a rule that calls itself. */
  private static final class Predictor extends ParserATNSimulator {
    Predictor(InterpretedParser parser) {
      super(parser, parser.atn, parser.decisionToDFA, parser.sharedContextCache);
    }

    @Override
    protected ATNConfig getEpsilonTarget(
        ATNConfig config,
        Transition transition,
        boolean collectsPredicates,
        boolean isInContext,
        boolean isFullContext,
        boolean treatsEofAsEpsilon) {
      return super.getEpsilonTarget(
          config, transition, collectsPredicates, isInContext, isFullContext, false);
    }
  }

  @Override
  protected InterpreterRuleContext createInterpreterRuleContext(
      ParserRuleContext parent, int invokingState, int rule) {
    idleDepth = parent != null && lastIndex == _input.index() ? idleDepth + 1 : 0;
    isStuck = idleDepth > rules.names().size();
    lastIndex = _input.index();
    RuleTree context = new RuleTree(parent, invokingState, rule);
    context.setAltNumber(rules.choiceOfLabel(rule) == null ? 1 : 0);
    return context;
  }

  @Override
  protected int visitDecisionState(DecisionState state) {
    int alternative = super.visitDecisionState(state);
    if (state.equals(rules.choiceOfLabel(state.ruleIndex))) {
      getContext().setAltNumber(alternative);
    }
    return alternative;
  }

  @Override
  protected void visitRuleStopState(ATNState state) {
    super.visitRuleStopState(state);
    idleDepth = Math.max(0, idleDepth - 1);
    if (++exits % EXITS_BETWEEN_BUILDS == 0) {
      visitor.catchUp((RuleTree) getContext());
    }
  }

  /**
   * A left-recursive rule stays one node, as if it were a loop. ANTLR's would nest without limit.
   */
  @Override
  public void pushNewRecursionContext(ParserRuleContext outer, int state, int rule) {}

  /** A rule can call itself for ever, at EOF or after errors. All the rules are then left. */
  @Override
  protected void visitState(ATNState state) {
    if (isStuck) {
      throw new Recovery.LeaveRule(this);
    }
    super.visitState(state);
  }

  /** The caller matches the token afterwards. */
  @Override
  protected Token recoverInline() {
    recovery.skipUnexpected(this);
    return getCurrentToken();
  }

  /** ANTLR's would invent a token. */
  @Override
  protected void recover(RecognitionException e) {
    recovery.recover(this, e);
  }
}
