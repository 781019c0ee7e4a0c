package dev.markup.grammar;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.AbstractPredicateTransition;
import org.antlr.v4.runtime.atn.ActionTransition;
import org.antlr.v4.runtime.atn.EmptyPredictionContext;
import org.antlr.v4.runtime.atn.LexerATNConfig;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.OrderedATNConfigSet;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;
import org.antlr.v4.runtime.dfa.DFAState;
import org.jspecify.annotations.Nullable;

/**
 * ANTLR's lexer automaton, opened up to be stepped one character at a time. It runs no actions and
 * throws nothing for text that no rule matches, which most text is.
 */
final class TokenSimulator extends LexerATNSimulator {
  /** Only actions and predicates would look at it. */
  private static final CharStream NO_INPUT = CharStreams.fromString("");

  private final BitSet enabledRules;

  TokenSimulator(ATN atn, BitSet enabledRules) {
    super(atn, new DFA[] {new DFA(atn.modeToStartState.get(0))}, new PredictionContextCache());
    this.enabledRules = enabledRules;
  }

  /** Returns the state before the first character of any of some rules. */
  DFAState startOf(List<Spelling> candidates) {
    ATNConfigSet configs = new OrderedATNConfigSet();
    for (Spelling spelling : candidates) {
      ATNState start = atn.ruleToStartState[spelling.rule()];
      var config = new LexerATNConfig(start, spelling.rule() + 1, EmptyPredictionContext.Instance);
      closure(NO_INPUT, config, configs, false, false, false);
    }
    return addDFAState(configs);
  }

  /** Returns the state after a character, or null if no rule can go on. */
  @SuppressWarnings("ReferenceEquality")
  @Nullable DFAState next(DFAState state, int character) {
    DFAState known = getExistingTargetState(state, character);
    DFAState next = known != null ? known : computeTargetState(NO_INPUT, state, character);
    return next == ERROR ? null : next;
  }

  /** Makes an accepting state predict its rule, since a fragment has no token type. */
  @Override
  protected DFAState addDFAState(ATNConfigSet configs) {
    DFA dfa = getDFA(0);
    DFAState proposed = new DFAState(configs);
    for (ATNConfig config : configs) {
      if (config.state instanceof RuleStopState && !proposed.isAcceptState) {
        proposed.isAcceptState = true;
        proposed.prediction = config.alt - 1;
      }
    }
    configs.setReadonly(true);
    synchronized (dfa.states) {
      return Objects.requireNonNullElse(dfa.states.putIfAbsent(proposed, proposed), proposed);
    }
  }

  @Override
  protected @Nullable LexerATNConfig getEpsilonTarget(
      CharStream input,
      LexerATNConfig config,
      Transition transition,
      ATNConfigSet configs,
      boolean speculative,
      boolean treatEofAsEpsilon) {
    if (transition instanceof RuleTransition && !enabledRules.get(transition.target.ruleIndex)) {
      return null;
    } else if (transition instanceof AbstractPredicateTransition
        || transition instanceof ActionTransition) {
      return new LexerATNConfig(config, transition.target);
    }
    return super.getEpsilonTarget(
        input, config, transition, configs, speculative, treatEofAsEpsilon);
  }

  /** The end of a line counts as the end of the input too. */
  @Override
  protected @Nullable ATNState getReachableTarget(Transition transition, int character) {
    return character == '\n' && transition.matches(Token.EOF, 0, Character.MAX_CODE_POINT)
        ? transition.target
        : super.getReachableTarget(transition, character);
  }
}
