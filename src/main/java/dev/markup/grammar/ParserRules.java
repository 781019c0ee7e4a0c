package dev.markup.grammar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNState;
import org.jspecify.annotations.Nullable;

/** The rules of a parser grammar, and the element that each builds. The first is the start rule. */
public final class ParserRules {
  private final List<String> names;
  private final Vocabulary vocabulary;
  private final ATN atn;
  private final Lookahead lookahead;
  private final Map<String, Integer> typesByName = new HashMap<>();

  /** By rule and alternative, from 1. Index 0 is for a rule whose alternative is not known. */
  private final @Nullable ElementType[][] elements;

  private final List<String> malformed = new ArrayList<>();
  private final List<List<String>> labels = new ArrayList<>();

  /** Takes the grammar's text, and what ANTLR made of it. The ATN must be a deserialised one. */
  public ParserRules(String text, List<String> names, Vocabulary vocabulary, ATN atn) {
    this.names = names;
    for (int type = vocabulary.getMaxTokenType(); type >= Token.MIN_USER_TOKEN_TYPE; type--) {
      typesByName.put(String.valueOf(vocabulary.getSymbolicName(type)), type);
    }
    this.vocabulary = vocabulary;
    this.atn = atn;
    this.lookahead = new Lookahead(atn);
    this.elements = new ElementType[names.size()][];
    Map<String, GrammarOutline.Rule> outline = GrammarOutline.of(text);
    for (int rule = 0; rule < names.size(); rule++) {
      addRule(rule, outline);
    }
  }

  private void addRule(int rule, Map<String, GrammarOutline.Rule> outline) {
    GrammarOutline.Rule source = outline.getOrDefault(names.get(rule), GrammarOutline.Rule.UNKNOWN);
    // ANTLR regroups the alternatives of a left-recursive rule, so their numbers mean nothing.
    boolean hasAlternatives = !atn.ruleToStartState[rule].isLeftRecursiveRule;
    List<String> ruleLabels = new ArrayList<>();
    elements[rule] = new ElementType[source.alternatives().size() + 1];
    for (List<String> words : source.alternatives()) {
      int mark = words.indexOf("#");
      if (hasAlternatives && mark >= 0) {
        String label = words.get(mark + 1).intern();
        ruleLabels.add(label);
        // ANTLR wants a label on every alternative or none, even on one that only delegates.
        GrammarOutline.Rule only = mark == 1 ? outline.get(words.get(0)) : null;
        boolean delegates = only != null && ElementType.inComment(only.comment()) != null;
        elements[rule][ruleLabels.size()] =
            delegates || label.equals(ElementType.TEXT) ? null : new ElementType(label, Map.of());
      }
    }
    labels.add(ruleLabels);
    if (ElementType.isMalformed(source.comment())) {
      malformed.add(names.get(rule));
    }
    if (ruleLabels.isEmpty()) {
      elements[rule] = new ElementType[] {ElementType.inComment(source.comment())};
    } else if (ruleLabels.size() == 1) {
      elements[rule][0] = elements[rule][1];
    }
  }

  public List<String> names() {
    return names;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  public ATN atn() {
    return atn;
  }

  public Lookahead lookahead() {
    return lookahead;
  }

  /** Returns the element that an alternative builds, if it builds one. */
  public @Nullable ElementType elementOf(int rule, int alternative) {
    @Nullable ElementType[] ofRule = elements[rule];
    return ofRule[alternative < ofRule.length ? alternative : 0];
  }

  /** Returns the element of the first rule or alternative that itself starts with a token. */
  public @Nullable ElementType elementStartedBy(int type) {
    for (int rule = 0; rule < names.size(); rule++) {
      ATNState choice = Objects.requireNonNullElse(choiceOfLabel(rule), atn.ruleToStartState[rule]);
      for (int i = 0; i < choice.getNumberOfTransitions(); i++) {
        if (lookahead.firstOf(choice.transition(i).target).contains(type)
            && lookahead.isNamedBy(rule, type)) {
          return elementOf(rule, i + 1);
        }
      }
    }
    return null;
  }

  /** Returns whether a token starts some rule or alternative, and the first builds no element. */
  public boolean startsNoElement(int type) {
    return elementStartedBy(type) == null
        && IntStream.range(0, names.size())
            .anyMatch(
                rule ->
                    lookahead.isNamedBy(rule, type)
                        && lookahead.firstOf(atn.ruleToStartState[rule]).contains(type));
  }

  /** Returns the rules whose comments start like a tag, but not with one. */
  public List<String> withMalformedTags() {
    return malformed;
  }

  /** Returns the labels of a rule's alternatives, in order. Most rules have none. */
  public List<String> labelsOf(int rule) {
    return labels.get(rule);
  }

  /** Returns the state where a rule chooses among labelled alternatives, if it does. */
  public @Nullable ATNState choiceOfLabel(int rule) {
    return labels.get(rule).size() > 1 ? atn.ruleToStartState[rule].transition(0).target : null;
  }

  /** Returns a token's name, or the text of one that has only a literal. */
  public String tokenName(int type) {
    return Objects.requireNonNullElse(
        vocabulary.getSymbolicName(type), vocabulary.getDisplayName(type));
  }

  /** Returns the type of a token, or {@link Token#INVALID_TYPE} if there is none of that name. */
  public int tokenType(String name) {
    return typesByName.getOrDefault(name, Token.INVALID_TYPE);
  }

  /** Returns 1 for a token that opens a pair, -1 for one that closes it, and 0 for any other. */
  public int nestingOf(int type) {
    String name = tokenName(type);
    if (name.equals("DEDENT") || name.endsWith(Spelling.CLOSE)) {
      return -1;
    }
    return name.endsWith("INDENT") || name.endsWith(Spelling.OPEN) ? 1 : 0;
  }
}
