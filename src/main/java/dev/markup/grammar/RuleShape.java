package dev.markup.grammar;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.NotSetTransition;
import org.antlr.v4.runtime.atn.RuleStartState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.atn.WildcardTransition;
import org.antlr.v4.runtime.misc.Interval;

/**
 * What the ATN shows about all the texts that a lexer rule matches.
 *
 * @param prefix the fixed text that they start with
 * @param parts the parts that can come after it
 * @param isPunctuation whether the rest can hold no letter or digit
 */
record RuleShape(String prefix, Set<TokenPart> parts, boolean isPunctuation) {
  /**
   * {@code partsByRule} has the part that each rule is the fragment for, if any, and {@code isWord}
   * tests a character.
   */
  static RuleShape of(
      RuleStartState start, Map<Integer, TokenPart> partsByRule, IntPredicate isWord) {
    StringBuilder prefix = new StringBuilder();
    ATNState rest = start;
    while (isFixed(rest)) {
      Transition only = rest.transition(0);
      if (!only.isEpsilon()) {
        prefix.appendCodePoint(only.label().getMinElement());
      }
      rest = only.target;
    }
    Set<TokenPart> parts = EnumSet.noneOf(TokenPart.class);
    boolean hasWords = hasWords(rest, isWord, partsByRule, parts, new HashSet<>());
    return new RuleShape(prefix.toString(), parts, !hasWords);
  }

  private static boolean isFixed(ATNState state) {
    if (state instanceof RuleStopState || state.getNumberOfTransitions() != 1) {
      return false;
    }
    Transition only = state.transition(0);
    return only.isEpsilon()
        ? !(only instanceof RuleTransition)
        : !isNegated(only) && only.label().size() == 1 && only.label().getMinElement() >= 0;
  }

  private static boolean hasWords(
      ATNState state,
      IntPredicate isWord,
      Map<Integer, TokenPart> partsByRule,
      Set<TokenPart> parts,
      Set<ATNState> seen) {
    if (state instanceof RuleStopState || !seen.add(state)) {
      return false;
    }
    boolean hasWords = false;
    for (Transition transition : state.getTransitions()) {
      TokenPart part = null;
      if (transition instanceof RuleTransition call) {
        hasWords |= hasWords(call.followState, isWord, partsByRule, parts, seen);
        part = partsByRule.get(call.target.ruleIndex);
      }
      if (part == null) {
        hasWords |= hasWords(transition.target, isWord, partsByRule, parts, seen);
        hasWords |= !transition.isEpsilon() && matchesWord(transition, isWord);
      } else {
        parts.add(part);
      }
    }
    return hasWords;
  }

  private static boolean matchesWord(Transition transition, IntPredicate isWord) {
    if (isNegated(transition)) {
      return true;
    }
    for (Interval range : transition.label().getIntervals()) {
      for (int c = range.a; c <= range.b; c++) {
        if (isWord.test(c)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNegated(Transition transition) {
    return transition instanceof NotSetTransition || transition instanceof WildcardTransition;
  }
}
