package dev.markup.workbench;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.analysis.AnalysisPipeline;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.antlr.v4.tool.Grammar;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;
import org.antlr.v4.tool.ast.QuantifierAST;

/** Finds problems in a grammar that ANTLR does not report. */
public final class GrammarCheck {
  private final GrammarFile file;
  private final Grammar grammar;
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  private GrammarCheck(GrammarFile file) {
    this.file = file;
    this.grammar = file.analysed();
  }

  /** Returns the diagnostics in order of file and line. */
  public static List<Diagnostic> of(Language language) {
    GrammarCheck check = new GrammarCheck(language.parser());
    new TokenCheck(language, check.diagnostics::add).run();
    check.rules();
    check.diagnostics.sort(
        Comparator.comparing((Diagnostic diagnostic) -> diagnostic.range().file())
            .thenComparingInt(diagnostic -> diagnostic.range().line()));
    return check.diagnostics;
  }

  private void rules() {
    Set<Rule> reached = new HashSet<>();
    reach(file.startRule(), reached);
    for (Rule rule : grammar.rules.values()) {
      // An unreachable rule has no follow set, so its decisions cannot be checked.
      if (reached.contains(rule)) {
        GrammarFile.nodesOf(rule.ast).forEach(node -> decision(node, rule));
      } else {
        String message =
            "the rule " + rule.name + " cannot be reached from " + file.startRule().name;
        report(Code.UNREACHABLE_RULE, rule.ast, message, "use it in another rule, or remove it");
      }
    }
    if (!file.matches("EOF")) {
      String message =
          "no rule matches EOF, so a generated parser would drop input that it cannot parse";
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
              : RuleExpression.of(node).text();
      String message =
          "in the rule "
              + rule.name
              + ", "
              + subject
              + " is not LL(1): "
              + describeConflict(lookahead);
      report(
          Code.NOT_LL1,
          node,
          message,
          "move the common prefix before the choice, or let the lexer tell them apart");
    }
  }

  /** Returns the lookahead set of each branch at a node. Most nodes have no branches. */
  private IntervalSet[] lookaheadAt(GrammarAST node) {
    if (GrammarFile.isTokenSet(node)) {
      return Arrays.stream(node.getChildrenAsArray())
          .map(token -> IntervalSet.of(grammar.getTokenType(token.getText())))
          .toArray(IntervalSet[]::new);
    }
    // A block with one alternative only shares the state of its content, or of its ?.
    boolean chooses =
        node instanceof QuantifierAST
            || (node.getType() == ANTLRParser.BLOCK
                && node.getChildCount() > 1
                && node.getParent().getType() != ANTLRParser.OPTIONAL);
    return chooses && node.atnState instanceof DecisionState state && state.decision >= 0
        ? grammar.decisionLOOK.get(state.decision)
        : new IntervalSet[0];
  }

  private String describeConflict(IntervalSet[] lookahead) {
    IntervalSet seen = new IntervalSet();
    IntervalSet shared = new IntervalSet();
    for (IntervalSet branch : lookahead) {
      if (branch == null) {
        return "it depends on a predicate, on precedence or on a non-greedy quantifier";
      }
      shared.addAll(seen.and(branch));
      seen.addAll(branch);
    }
    return "more than one alternative can start with " + file.namesOf(shared);
  }

  private void report(Code code, GrammarAST node, String message, String fix) {
    diagnostics.add(file.spanOf(node).diagnostic(code, message, fix));
  }
}
