package dev.markup.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The rules of a tokens grammar that some options switch on, and the matchers for them. */
public final class EnabledTokens {
  private final TokenRules rules;
  private final List<Spelling> enabled = new ArrayList<>();
  private final TokenSimulator simulator;
  private final Map<List<Spelling>, TokenMatcher> matchers = new ConcurrentHashMap<>();

  EnabledTokens(TokenRules rules, Set<SyntaxOption> options) {
    this.rules = rules;
    BitSet enabledRules = new BitSet();
    for (Spelling spelling : rules.spellings()) {
      if (spelling.isEnabledBy(options)) {
        enabled.add(spelling);
        enabledRules.set(spelling.rule());
      }
    }
    this.simulator = new TokenSimulator(rules.atn(), enabledRules);
  }

  /** Returns the rules of a mode, in order. */
  public List<Spelling> inMode(String mode) {
    List<Spelling> found = new ArrayList<>();
    for (Spelling spelling : enabled) {
      if (spelling.mode().equals(mode)) {
        found.add(spelling);
      }
    }
    return found;
  }

  /** Returns a matcher for one rule or fragment. If there is none, it matches nothing. */
  public TokenMatcher matcherOf(String name) {
    for (Spelling spelling : enabled) {
      if (spelling.name().equals(name)) {
        return matcherOf(List.of(spelling));
      }
    }
    return matcherOf(List.of());
  }

  /** Returns a matcher that chooses among rules as ANTLR does: the longest, and then the first. */
  public TokenMatcher matcherOf(List<Spelling> candidates) {
    return matchers.computeIfAbsent(
        List.copyOf(candidates), key -> new TokenMatcher(simulator, key, rules.spellings()));
  }
}
