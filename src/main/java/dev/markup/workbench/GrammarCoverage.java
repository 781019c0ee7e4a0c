package dev.markup.workbench;

import dev.markup.dialect.GrammarFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/**
 * Measures how much of a grammar some parses cover. The goals are each rule, each alternative at
 * any depth, and each part that {@code ?} or {@code *} makes optional, and each token that a tokens
 * grammar spells.
 */
public final class GrammarCoverage {
  private final GrammarFile file;
  private final Optional<GrammarFile> tokens;
  private final Map<Integer, Set<Integer>> tokenTypesByState = new HashMap<>();

  private record Goal(GrammarFile file, GrammarAST node, String description, boolean isReached) {}

  public GrammarCoverage(Language language) {
    this.file = language.parser();
    this.tokens = language.tokens();
  }

  /** Records a parse, which must be by the same grammar. */
  public void add(ParseResult parse) {
    for (ParseResult.Step step : parse.steps()) {
      tokenTypesByState
          .computeIfAbsent(step.state(), state -> new HashSet<>())
          .add(step.tokenType());
    }
  }

  public boolean isComplete() {
    return goals().stream().allMatch(Goal::isReached);
  }

  /** Returns a line for each outermost goal that is not reached, followed by the total. */
  public List<String> report() {
    List<Goal> goals = goals();
    List<Goal> missed = goals.stream().filter(goal -> !goal.isReached).toList();
    List<String> lines = new ArrayList<>();
    for (Goal goal : missed) {
      if (missed.stream().noneMatch(outer -> goal.node.getAncestors().contains(outer.node))) {
        lines.add(goal.file.spanOf(goal.node).range() + ": no case reaches " + goal.description);
      }
    }
    int reached = goals.size() - missed.size();
    // Rounded down, so that only full coverage shows as 100%.
    lines.add(
        "%s of %s rules and alternatives are reached: %s%%"
            .formatted(reached, goals.size(), 100 * reached / goals.size()));
    return lines;
  }

  private List<Goal> goals() {
    List<Goal> goals = new ArrayList<>();
    file.analysed().rules.values().forEach(rule -> goals.addAll(goalsOf(rule)));
    for (GrammarAST token : tokens.map(GrammarFile::spelledTokens).orElse(List.of())) {
      int type = file.analysed().getTokenType(token.getText());
      boolean isReached = tokenTypesByState.values().stream().anyMatch(seen -> seen.contains(type));
      goals.add(new Goal(tokens.orElseThrow(), token, "the token " + token.getText(), isReached));
    }
    return goals;
  }

  /** Returns the goal of the rule itself, and then those inside it. */
  private List<Goal> goalsOf(Rule rule) {
    List<Goal> goals = new ArrayList<>();
    goals.add(new Goal(file, rule.ast, "the rule " + rule.name, isEntered(rule.ast)));
    for (GrammarAST node : GrammarFile.nodesOf(rule.ast)) {
      if (node.getType() == ANTLRParser.ALT && isAvoidable(node)) {
        goals.add(goal(node, rule, isEntered(node)));
      } else if (node.getParent() instanceof GrammarAST set && GrammarFile.isTokenSet(set)) {
        int type = file.analysed().getTokenType(node.getText());
        goals.add(
            goal(
                node,
                rule,
                tokenTypesByState.getOrDefault(set.atnState.stateNumber, Set.of()).contains(type)));
      }
    }
    return goals;
  }

  private Goal goal(GrammarAST node, Rule rule, boolean isReached) {
    // A block's only alternative is a goal because of its quantifier, so show that too.
    boolean isAlone = node.getParent().getChildCount() == 1;
    RuleExpression alternative =
        RuleExpression.of(isAlone ? (GrammarAST) node.getParent().getParent() : node);
    String text = alternative.text().isEmpty() ? "the empty alternative" : alternative.text();
    String label =
        alternative instanceof RuleExpression.Sequence sequence && !sequence.label().isEmpty()
            ? " # " + sequence.label()
            : "";
    return new Goal(file, node, text + label + " in the rule " + rule.name, isReached);
  }

  private static boolean isAvoidable(GrammarAST alternative) {
    int around = alternative.getParent().getParent().getType();
    return alternative.getParent().getChildCount() > 1
        || around == ANTLRParser.OPTIONAL
        || around == ANTLRParser.CLOSURE;
  }

  private boolean isEntered(GrammarAST part) {
    return GrammarFile.nodesOf(part).stream()
        .anyMatch(
            node ->
                node.atnState != null && tokenTypesByState.containsKey(node.atnState.stateNumber));
  }
}
