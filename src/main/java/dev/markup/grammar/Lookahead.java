package dev.markup.grammar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Says which tokens a parser grammar accepts where. */
public final class Lookahead {
  private final ATN atn;

  /** By state, filled on demand. Threads may race to store equal, immutable values. */
  private final @Nullable Next[] nextByState;

  /**
   * By state, a bit for some of the tokens that its own rule accepts. A lost update is harmless.
   */
  private final long[] knownTypes;

  /** The tokens that can come next within a rule, indexed from EOF, and whether it can end. */
  private static final class Next {
    final boolean[] types;
    final boolean canEnd;

    Next(IntervalSet tokens, int maxType) {
      types = new boolean[maxType - Token.EOF + 1];
      for (int type = Token.EOF; type <= maxType; type++) {
        types[type - Token.EOF] = tokens.contains(type);
      }
      canEnd = tokens.contains(Token.EPSILON);
    }
  }

  Lookahead(ATN atn) {
    this.atn = atn;
    this.nextByState = new Next[atn.states.size()];
    this.knownTypes = new long[atn.states.size()];
  }

  /** Returns true for most tokens that {@link #accepts} has accepted in a state before. */
  public boolean surelyAccepts(int state, int type) {
    return type >= 0 && type < Long.SIZE && (knownTypes[state] & 1L << type) != 0;
  }

  /** Like {@code Parser.isExpectedToken}, but fast enough to ask before every decision. */
  public boolean accepts(int state, RuleContext context, int type) {
    Next next = nextAt(state);
    for (RuleContext rule = context; !next.types[type - Token.EOF]; rule = rule.parent) {
      if (!next.canEnd || rule.parent == null) {
        return next.canEnd && type == Token.EOF;
      }
      RuleTransition call = (RuleTransition) atn.states.get(rule.invokingState).transition(0);
      next = nextAt(call.followState.stateNumber);
    }
    return true;
  }

  /** Returns the tokens that can come first from a state, within its rule. */
  public IntervalSet firstOf(ATNState state) {
    return atn.nextTokens(state, null);
  }

  /** Returns the tokens that directly follow a token in the rules that name it. */
  public IntervalSet followersOf(int type) {
    IntervalSet followers = new IntervalSet();
    for (Transition use : usesOf(type)) {
      followers.addAll(firstOf(use.target));
    }
    return followers;
  }

  /** Returns whether a rule that can directly follow a token itself names another. */
  public boolean leadsTo(int type, int other) {
    for (Transition use : usesOf(type)) {
      if (callsRuleWith(other, use.target, new HashSet<>())) {
        return true;
      }
    }
    return false;
  }

  private boolean callsRuleWith(int type, ATNState state, Set<ATNState> seen) {
    if (state instanceof RuleStopState || !seen.add(state)) {
      return false;
    }
    return Arrays.stream(state.getTransitions())
        .filter(Transition::isEpsilon)
        .anyMatch(
            step ->
                (step instanceof RuleTransition && isNamedBy(step.target.ruleIndex, type))
                    || callsRuleWith(type, step.target, seen));
  }

  /** Returns whether a rule itself names a token. */
  public boolean isNamedBy(int rule, int type) {
    return usesOf(type).stream().anyMatch(use -> use.target.ruleIndex == rule);
  }

  private List<Transition> usesOf(int type) {
    List<Transition> uses = new ArrayList<>();
    for (ATNState state : atn.states) {
      for (int i = 0; state != null && i < state.getNumberOfTransitions(); i++) {
        if (state.transition(i).matches(type, Token.MIN_USER_TOKEN_TYPE, atn.maxTokenType)) {
          uses.add(state.transition(i));
        }
      }
    }
    return uses;
  }

  private Next nextAt(int state) {
    Next next = nextByState[state];
    if (next == null) {
      next = new Next(firstOf(atn.states.get(state)), atn.maxTokenType);
      nextByState[state] = next;
      for (int type = 0; type <= Math.min(atn.maxTokenType, Long.SIZE - 1); type++) {
        knownTypes[state] |= next.types[type - Token.EOF] ? 1L << type : 0;
      }
    }
    return next;
  }
}
