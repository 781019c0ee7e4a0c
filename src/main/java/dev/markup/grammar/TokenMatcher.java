package dev.markup.grammar;

import dev.markup.source.Line;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.NotSetTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.atn.WildcardTransition;
import org.antlr.v4.runtime.dfa.DFAState;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** Matches some rules of a tokens grammar in a line. They see a line feed at its end. */
public final class TokenMatcher {
  private final TokenSimulator simulator;
  private final DFAState start;
  private final List<Spelling> candidates;
  private final Spelling[] byRule;
  private final boolean[] firstCharacters;

  /**
   * A token at the position that was asked about.
   *
   * @param length its length, which is at least 1 and does not count the line's end
   */
  public record Match(Spelling spelling, int length) {}

  TokenMatcher(TokenSimulator simulator, List<Spelling> candidates, List<Spelling> all) {
    this.simulator = simulator;
    this.candidates = candidates;
    this.start = simulator.startOf(candidates);
    this.byRule = all.toArray(new Spelling[0]);
    this.firstCharacters = firstCharacters(start);
  }

  private static boolean[] firstCharacters(DFAState start) {
    BitSet first = new BitSet();
    for (ATNConfig config : start.configs) {
      for (Transition transition : config.state.getTransitions()) {
        if (transition instanceof NotSetTransition || transition instanceof WildcardTransition) {
          first.set(0, Character.MAX_VALUE + 1);
        } else if (!transition.isEpsilon()) {
          for (Interval range : transition.label().getIntervals()) {
            mark(range, first);
          }
        }
      }
    }
    boolean[] table = new boolean[first.length()];
    for (int from = first.nextSetBit(0); from >= 0; ) {
      int to = first.nextClearBit(from);
      Arrays.fill(table, from, to, true);
      from = first.nextSetBit(to);
    }
    return table;
  }

  private static void mark(Interval range, BitSet characters) {
    if (range.a <= Character.MAX_VALUE) {
      characters.set(Math.max(range.a, 0), Math.min(range.b, Character.MAX_VALUE) + 1);
    }
    if (range.b > Character.MAX_VALUE) {
      characters.set(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE + 1);
    }
  }

  /** Returns the rules that it chooses among. */
  public List<Spelling> candidates() {
    return candidates;
  }

  /** Returns whether it has no rule, and so matches nothing. */
  public boolean isEmpty() {
    return candidates.isEmpty();
  }

  /** Returns whether a token could start with a {@code char}. */
  public boolean canStartWith(int c) {
    return c >= 0 && c < firstCharacters.length && firstCharacters[c];
  }

  /** Returns a table for {@link Line#indexOfAny} that has this matcher's first characters too. */
  public boolean[] addFirstCharacters(boolean[] table) {
    boolean[] both = Arrays.copyOf(table, Math.max(table.length, firstCharacters.length));
    for (int c = 0; c < firstCharacters.length; c++) {
      both[c] |= firstCharacters[c];
    }
    return both;
  }

  /** Returns the longest token at an index, given where the line counts as ending. */
  public @Nullable Match match(Line line, int index, int end, DeadEnds deadEnds) {
    if (index >= end || !canStartWith(line.charAt(index))) {
      return null;
    }
    DFAState accepted = null;
    int acceptedEnd = index;
    int at = index;
    boolean hasDeadEnds = deadEnds.hasAnyIn(line);
    for (DFAState state = start; at <= end && !(hasDeadEnds && deadEnds.has(at, state)); ) {
      int c = at < end ? line.codePointAt(at) : '\n';
      state = simulator.next(state, c);
      if (state == null) {
        break;
      }
      at += Character.charCount(c);
      if (state.isAcceptState) {
        accepted = state;
        acceptedEnd = Math.min(at, end);
      }
    }
    if (at - acceptedEnd > DeadEnds.MIN_LENGTH) {
      remember(line, accepted == null ? start : accepted, acceptedEnd, Math.min(at, end), deadEnds);
    }
    return accepted == null ? null : new Match(byRule[accepted.prediction], acceptedEnd - index);
  }

  /** Returns the length of the longest token at an index, or 0 if there is none. */
  public int length(Line line, int index, int end, DeadEnds deadEnds) {
    Match match = match(line, index, end, deadEnds);
    return match == null ? 0 : match.length;
  }

  private void remember(Line line, DFAState first, int from, int to, DeadEnds deadEnds) {
    DFAState state = first;
    for (int at = from; at < to && state != null; at += Character.charCount(line.codePointAt(at))) {
      deadEnds.add(line, at, state);
      state = simulator.next(state, line.codePointAt(at));
    }
  }
}
