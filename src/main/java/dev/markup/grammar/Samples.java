package dev.markup.grammar;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.RuleTransition;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.jspecify.annotations.Nullable;

/** Lists the shortest texts that a lexer rule matches. */
public final class Samples {
  private static final int MAX_COUNT = 100;
  private static final int MAX_STEPS = 10_000;
  private static final String TYPICAL_CHARACTERS = "a1!";

  /** A way through the rule so far, and the rules that it must return to. */
  private record Walk(ATNState state, String text, @Nullable Walk caller) {}

  private Samples() {}

  public static Set<String> of(Spelling rule, ATN atn) {
    Set<String> samples = new LinkedHashSet<>();
    Queue<Walk> walks =
        new ArrayDeque<>(List.of(new Walk(atn.ruleToStartState[rule.rule()], "", null)));
    for (int step = 0; step < MAX_STEPS && samples.size() < MAX_COUNT && !walks.isEmpty(); step++) {
      Walk walk = walks.remove();
      if (!(walk.state instanceof RuleStopState)) {
        Arrays.stream(walk.state.getTransitions())
            .forEach(transition -> follow(transition, walk, walks));
      } else if (walk.caller == null) {
        samples.add(walk.text);
      } else {
        walks.add(new Walk(walk.caller.state, walk.text, walk.caller.caller));
      }
    }
    return samples;
  }

  private static void follow(Transition transition, Walk walk, Queue<Walk> walks) {
    if (transition instanceof RuleTransition call) {
      walks.add(new Walk(call.target, walk.text, new Walk(call.followState, "", walk.caller)));
    } else if (transition.isEpsilon()) {
      walks.add(new Walk(transition.target, walk.text, walk.caller));
    } else {
      IntervalSet label = transition.label();
      IntStream ends =
          label == null || label.isNil()
              ? IntStream.empty()
              : IntStream.of(label.getMinElement(), label.getMaxElement());
      IntStream.concat(TYPICAL_CHARACTERS.chars(), ends)
          .filter(c -> transition.matches(c, 0, Character.MAX_CODE_POINT))
          .distinct()
          .limit(3)
          .mapToObj(c -> c == Token.EOF ? "\n" : Character.toString(c))
          .forEach(
              character ->
                  walks.add(new Walk(transition.target, walk.text + character, walk.caller)));
    }
  }
}
