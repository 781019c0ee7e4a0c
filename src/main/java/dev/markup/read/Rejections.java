package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.ElementType;
import dev.markup.grammar.ParserRules;
import dev.markup.grammar.Spelling;
import dev.markup.source.DiagnosticQueue;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Reports what a grammar rejects, in words taken from the names of its rules. */
final class Rejections {
  private static final Pattern UNCOUNTABLE =
      Pattern.compile("(.* )?(text|verbatim|code|math|html|raw|metadata|content|blocks)");

  private final CompiledGrammar grammar;
  private final ParserRules rules;
  private final ParserRules builtIn;
  private final DiagnosticQueue diagnostics;
  private final Map<List<Object>, String> constructs = new HashMap<>();

  Rejections(CompiledGrammar grammar, CompiledGrammar builtIn, DiagnosticQueue diagnostics) {
    this.grammar = grammar;
    this.rules = grammar.rules();
    this.builtIn = builtIn.rules();
    this.diagnostics = diagnostics;
  }

  /** Reports a construct that cannot appear where it does. */
  void misplaced(List<SourceToken> tokens, RuleTree rule, boolean isBlock) {
    SourceToken first =
        tokens.stream()
            .filter(token -> token.sourceSpan().length() > 0)
            .findFirst()
            .orElse(tokens.get(0));
    int type = tokens.get(0).getType();
    String construct =
        constructs.computeIfAbsent(List.of(type, isBlock), unknown -> constructOf(type, isBlock));
    report(
        first,
        construct + " cannot appear in " + placeOf(rule),
        "move or remove it: "
            + ruleOf(rule)
            + " does not accept "
            + rules.tokenName(type)
            + " here");
  }

  /** Reports a construct that ends while its rule expects more. */
  void earlyEnd(SourceToken closer, RuleTree rule, ATNState state) {
    String expected =
        rules.lookahead().firstOf(state).toList().stream()
            .filter(type -> type != Token.EPSILON)
            .map(rules::tokenName)
            .collect(Collectors.joining(", "));
    report(
        closer,
        placeOf(rule) + " cannot end here",
        ruleOf(rule)
            + (expected.isEmpty()
                ? " does not accept " + rules.tokenName(closer.getType())
                : " expects " + expected));
  }

  private void report(SourceToken token, String message, String fix) {
    diagnostics.add(token.sourceSpan().diagnostic(Code.NOT_ALLOWED, message, fix));
  }

  private String ruleOf(RuleTree rule) {
    return "the rule " + rules.names().get(rule.getRuleIndex()) + " of " + grammar.name();
  }

  /** Names the innermost rule that a writer can see: one with an element or a token of its own. */
  private String placeOf(RuleTree innermost) {
    RuleTree rule = innermost;
    while (rule.parent != null && !isVisible(rule)) {
      rule = (RuleTree) rule.parent;
    }
    List<String> labels = rules.labelsOf(rule.getRuleIndex());
    return rule.parent == null
        ? "the " + words(rules.names().get(0))
        : labels.isEmpty() || rule.getAltNumber() == 0
            ? withArticle(rules.names().get(rule.getRuleIndex()))
            : ofLabel(labels.get(rule.getAltNumber() - 1), rules.tokenName(rule.start.getType()));
  }

  private boolean isVisible(RuleTree rule) {
    return rules.elementOf(rule.getRuleIndex(), rule.getAltNumber()) != null
        || (rule.start.getType() != Token.EOF
            && rules.nestingOf(rule.start.getType()) > 0
            && rules.lookahead().isNamedBy(rule.getRuleIndex(), rule.start.getType()));
  }

  /** A construct that an edit has removed altogether is named as the built-in grammar names it. */
  private String constructOf(int type, boolean isBlock) {
    return constructIn(rules, type, isBlock)
        .or(
            () ->
                type <= builtIn.atn().maxTokenType
                    ? constructIn(builtIn, type, isBlock)
                    : Optional.empty())
        .orElseGet(() -> ofToken(rules.tokenName(type)));
  }

  /** Finds the label that starts with a token, or else the narrowest rule that does. */
  private static Optional<String> constructIn(ParserRules in, int type, boolean isBlock) {
    Optional<String> narrowest = Optional.empty();
    int fewest = Integer.MAX_VALUE;
    for (int rule = 1; rule < in.names().size(); rule++) {
      IntervalSet first = in.lookahead().firstOf(in.atn().ruleToStartState[rule]);
      boolean isNamed = first.contains(type) && in.lookahead().isNamedBy(rule, type);
      Optional<String> label = isNamed ? labelIn(in, rule, type, isBlock) : Optional.empty();
      if (label.isPresent()) {
        return label;
      }
      int width = isNamed ? 0 : first.size();
      boolean fits = isNamed || (isBlock && first.contains(type) && in.elementOf(rule, 0) != null);
      if (fits && in.choiceOfLabel(rule) == null && width < fewest) {
        fewest = width;
        narrowest = Optional.of(withArticle(in.names().get(rule)));
      }
    }
    return narrowest;
  }

  private static Optional<String> labelIn(ParserRules in, int rule, int type, boolean isBlock) {
    ATNState choice = in.choiceOfLabel(rule);
    for (int i = 0; choice != null && i < choice.getNumberOfTransitions(); i++) {
      if (in.lookahead().firstOf(choice.transition(i).target).contains(type)
          && !(isBlock && in.elementOf(rule, i + 1) == null)) {
        return Optional.of(ofLabel(in.labelsOf(rule).get(i), in.tokenName(type)));
      }
    }
    return Optional.empty();
  }

  /** A label such as {@code b} or {@code name} says less than its first token does. */
  private static String ofLabel(String label, String firstToken) {
    boolean isTelling =
        label.length() > 3 && !label.equals(ElementType.NAMED_BY_TOKEN) && !label.equals("text");
    return isTelling ? withArticle(label) : ofToken(firstToken);
  }

  private static String ofToken(String name) {
    return withArticle(name.replace(Spelling.OPEN, "").toLowerCase(Locale.ROOT));
  }

  private static String withArticle(String name) {
    String words = words(name);
    return UNCOUNTABLE.matcher(words).matches()
        ? words
        : ("aeiou".indexOf(words.charAt(0)) < 0 ? "a " : "an ") + words;
  }

  private static String words(String name) {
    return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|_", " ").toLowerCase(Locale.ROOT);
  }
}
