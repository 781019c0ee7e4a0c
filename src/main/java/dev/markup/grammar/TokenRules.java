package dev.markup.grammar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.Transition;

/** The rules of a tokens grammar. It is never run as a lexer: a hand-written one asks it. */
public final class TokenRules {
  private final ATN atn;
  private final List<String> modeNames;
  private final List<Spelling> spellings = new ArrayList<>();
  private final Map<Object, Object> derived = new ConcurrentHashMap<>();

  TokenRules(String text, List<String> names, List<String> modeNames, ATN atn, ParserRules parser) {
    this.atn = atn;
    this.modeNames = modeNames;
    Map<Integer, String> modes = new HashMap<>();
    for (int mode = 0; mode < modeNames.size(); mode++) {
      for (Transition toRule : atn.modeToStartState.get(mode).getTransitions()) {
        modes.put(toRule.target.ruleIndex, modeNames.get(mode));
      }
    }
    Map<Integer, TokenPart> parts = new HashMap<>();
    for (TokenPart part :
        List.of(TokenPart.NAME, TokenPart.LANGUAGE, TokenPart.OPTIONS, TokenPart.ATTRIBUTES)) {
      parts.put(names.indexOf(part.name()), part);
    }
    Map<String, GrammarOutline.Rule> outline = GrammarOutline.of(text);
    for (int rule = 0; rule < names.size(); rule++) {
      String name = names.get(rule);
      String comment = outline.getOrDefault(name, GrammarOutline.Rule.UNKNOWN).comment();
      // The digits of these two are a number, which their elements keep.
      IntPredicate isWord =
          name.equals("HEADER") || name.equals("ORDINAL")
              ? c -> Character.isLetterOrDigit(c) && c > '9'
              : Character::isLetterOrDigit;
      RuleShape shape = RuleShape.of(atn.ruleToStartState[rule], parts, isWord);
      spellings.add(new Spelling(rule, name, modes.getOrDefault(rule, ""), comment, shape, parser));
    }
  }

  public ATN atn() {
    return atn;
  }

  public List<String> modeNames() {
    return modeNames;
  }

  /** Returns all the rules in order, fragments too. */
  public List<Spelling> spellings() {
    return Collections.unmodifiableList(spellings);
  }

  /** Returns the rules that some options switch on. */
  public EnabledTokens enabledBy(Set<SyntaxOption> options) {
    return new EnabledTokens(this, options);
  }

  /**
   * Returns what a reader works out from these rules alone. It is made once for each key, which
   * must not change.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  public <T> T derived(Object key, Supplier<T> maker) {
    Object known = derived.get(key);
    return (T) (known != null ? known : derived.computeIfAbsent(key, any -> maker.get()));
  }
}
