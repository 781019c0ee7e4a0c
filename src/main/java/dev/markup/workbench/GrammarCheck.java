package dev.markup.workbench;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.antlr.v4.analysis.AnalysisPipeline;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.QuantifierAST;

/** Finds the faults of a grammar that ANTLR lets pass. */
public final class GrammarCheck {
  private final GrammarFile file;
  private final Grammar grammar;
  private final List<Diagnostic> findings = new ArrayList<>();

  private GrammarCheck(GrammarFile file) {
    this.file = file;
    this.grammar = file.analysed();
  }

  /**
   * Returns the findings in order of place, for a grammar that is to be fed by a language's lexer.
   */
  public static List<Diagnostic> of(GrammarFile file, Language language) {
    GrammarCheck check = new GrammarCheck(file);
    check.tokens(language.tokenNames());
    check.rules();
    check.findings.sort(Comparator.comparingInt(finding -> finding.range().line()));
    return check.findings;
  }

  private void tokens(List<String> ofLexer) {
    for (GrammarAST token : file.declaredTokens()) {
      if (!isTaken(grammar.getTokenType(token.getText()))) {
        report(
            Code.UNUSED_TOKEN,
            token,
            "no rule takes the token " + token.getText(),
            "use it in a rule, or remove it");
      } else if (!ofLexer.contains(token.getText())) {
        report(
            Code.UNMATCHED_TOKEN,
            token,
            "the lexer, as it was built, has no token " + token.getText(),
            "emit it in the lexer, and build");
      }
    }
    for (String name : ofLexer) {
      if (!grammar.tokenNameToTypeMap.containsKey(name)) {
        report(
            Code.UNMATCHED_TOKEN,
            file.typed(),
            "the lexer has a token " + name + ", and this grammar has none of that name",
            "add it to tokens {…}, or take it out of the lexer");
      }
    }
  }

  private boolean isTaken(int type) {
    return file.network().states.stream()
        .filter(Objects::nonNull)
        .flatMap(state -> Arrays.stream(state.getTransitions()))
        .anyMatch(transition -> transition.matches(type, 1, grammar.getMaxTokenType()));
  }

  private void rules() {
    Set<Rule> reached = new HashSet<>();
    reach(file.startRule(), reached);
    for (Rule rule : grammar.rules.values()) {
      // Nothing follows a rule that is never reached, so its decisions cannot be judged.
      if (reached.contains(rule)) {
        GrammarFile.nodesOf(rule.ast).forEach(node -> decision(node, rule));
      } else {
        String message =
            "the rule " + rule.name + " cannot be reached from " + file.startRule().name;
        report(Code.UNREACHABLE_RULE, rule.ast, message, "use it in another rule, or remove it");
      }
    }
    if (!isTaken(Token.EOF)) {
      String message = "no rule takes EOF, so a generated parser would drop what it cannot take";
      report(Code.DOUBTFUL_GRAMMAR, file.startRule().ast, message, "end the start rule with EOF");
    }
  }

  private void reach(Rule rule, Set<Rule> reached) {
    if (reached.add(rule)) {
      for (GrammarAST reference : rule.ast.getNodesWithType(ANTLRParser.RULE_REF)) {
        reach(grammar.getRule(reference.getText()), reached);
      }
    }
  }

  private void decision(GrammarAST node, Rule rule) {
    IntervalSet[] lookahead = lookaheadAt(node);
    if (!AnalysisPipeline.disjoint(lookahead)) {
      String subject =
          rule.ast.equals(node.getParent())
              ? "the choice of an alternative"
              : Expression.of(node).text();
      String message =
          "in the rule " + rule.name + ", " + subject + " is not LL(1): " + clash(lookahead);
      report(
          Code.NOT_LL1,
          node,
          message,
          "move what the ways share before the choice, or let the lexer tell them apart");
    }
  }

  /** Returns the tokens that can come next on each way from a node. Most nodes have no ways. */
  private IntervalSet[] lookaheadAt(GrammarAST node) {
    if (GrammarFile.isChoiceOfTokens(node)) {
      return Arrays.stream(node.getChildrenAsArray())
          .map(token -> IntervalSet.of(grammar.getTokenType(token.getText())))
          .toArray(IntervalSet[]::new);
    }
    // A block of one alternative only shares the state of what it holds, or of its ? sign.
    boolean chooses =
        node instanceof QuantifierAST
            || (node.getType() == ANTLRParser.BLOCK
                && node.getChildCount() > 1
                && node.getParent().getType() != ANTLRParser.OPTIONAL);
    return chooses && node.atnState instanceof DecisionState state && state.decision >= 0
        ? grammar.decisionLOOK.get(state.decision)
        : new IntervalSet[0];
  }

  private String clash(IntervalSet[] lookahead) {
    IntervalSet seen = new IntervalSet();
    IntervalSet shared = new IntervalSet();
    for (IntervalSet way : lookahead) {
      if (way == null) {
        return "it depends on a predicate, on precedence or on a non-greedy sign";
      }
      shared.addAll(seen.and(way));
      seen.addAll(way);
    }
    return "more than one way goes on with " + file.namesOf(shared);
  }

  private void report(Code code, GrammarAST node, String message, String fix) {
    findings.add(file.placeOf(node).diagnostic(code, message, fix));
  }
}
