package dev.markup.workbench;

import dev.markup.diagnostic.Code;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.dialect.GrammarFile;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.v4.parse.ANTLRParser;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.DecisionState;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.antlr.v4.tool.LeftRecursiveRule;
import org.antlr.v4.tool.Rule;
import org.antlr.v4.tool.ast.GrammarAST;

/** Parses the real lexer's tokens with a grammar that need not have been built. */
final class GrammarInterpreter extends ParserInterpreter {
  private final GrammarFile file;
  private final TokenList tokens;
  private final Set<ParseResult.Step> steps = new HashSet<>();
  private final Map<ParserRuleContext, Integer> alternatives = new HashMap<>();

  GrammarInterpreter(GrammarFile file, TokenList tokens) {
    super(
        file.analysed().fileName,
        file.analysed().getVocabulary(),
        List.of(file.analysed().getRuleNames()),
        file.atn(),
        streamOf(tokens));
    this.file = file;
    this.tokens = tokens;
    removeErrorListeners();
    setErrorHandler(new FailFastStrategy());
  }

  /** ANTLR's stream numbers its tokens, which the lexer's own do not allow. */
  private static TokenStream streamOf(TokenList tokens) {
    return new CommonTokenStream(
        new ListTokenSource(
            tokens.all().stream().map(token -> new CommonToken(token.getType(), "")).toList()));
  }

  Optional<ParseResult> run(Consumer<Diagnostic> listener) {
    try {
      ParserRuleContext root = parse(file.startRule().index);
      if (getCurrentToken().getType() == Token.EOF) {
        List<OutlineRow> rows = new ArrayList<>();
        addRows(root, 0, rows);
        return Optional.of(new ParseResult(rows, steps));
      }
      listener.accept(rejection(getCurrentToken(), root, "it has ended"));
    } catch (ParseCancellationException e) {
      RecognitionException cause = (RecognitionException) Objects.requireNonNull(e.getCause());
      String reason =
          cause instanceof NoViableAltException
              ? "no alternative matches it"
              : "it expects " + file.namesOf(cause.getExpectedTokens());
      listener.accept(rejection(cause.getOffendingToken(), getContext(), reason));
    }
    return Optional.empty();
  }

  @Override
  protected void visitState(ATNState state) {
    steps.add(new ParseResult.Step(state.stateNumber, getCurrentToken().getType()));
    super.visitState(state);
  }

  @Override
  protected int visitDecisionState(DecisionState state) {
    int alternative = super.visitDecisionState(state);
    Rule rule = file.analysed().getRule(state.ruleIndex);
    GrammarAST outermost = (GrammarAST) rule.ast.getFirstChildWithType(ANTLRParser.BLOCK);
    if (rule.numberOfAlts > 1 && outermost.atnState.stateNumber == state.stateNumber) {
      alternatives.put(getContext(), alternative);
    }
    return alternative;
  }

  private void addRows(ParseTree node, int depth, List<OutlineRow> rows) {
    if (node instanceof TerminalNode leaf) {
      rows.add(tokens.rowAt(leaf.getSymbol().getTokenIndex(), depth));
    } else if (node instanceof ParserRuleContext rule) {
      rows.add(new OutlineRow(depth, nameOf(rule), false, spanOf(rule.start)));
      for (int i = 0; i < rule.getChildCount(); i++) {
        addRows(rule.getChild(i), depth + 1, rows);
      }
    }
  }

  /** The label is worth showing, since it names the element. */
  private String nameOf(ParserRuleContext context) {
    Rule rule = file.analysed().getRule(context.getRuleIndex());
    // ANTLR regroups the alternatives of a left-recursive rule.
    GrammarAST label =
        rule instanceof LeftRecursiveRule
            ? null
            : rule.alt[alternatives.getOrDefault(context, 1)].ast.altLabel;
    return label == null ? rule.name : rule.name + " # " + label.getText();
  }

  private Diagnostic rejection(Token token, ParserRuleContext context, String reason) {
    String name = tokens.nameAt(token.getTokenIndex());
    String message =
        "the rule "
            + getRuleNames()[context.getRuleIndex()]
            + " does not accept "
            + name
            + " here; "
            + reason;
    return spanOf(token).diagnostic(Code.REJECTED_INPUT, "this input is rejected: " + message, "");
  }

  private SourceSpan spanOf(Token token) {
    return tokens.all().get(token.getTokenIndex()).sourceSpan();
  }

  private static final class FailFastStrategy extends BailErrorStrategy {
    /**
     * Fails before a decision that no alternative matches. After it, only one alternative's tokens
     * would be listed as expected.
     */
    @Override
    public void sync(Parser parser) {
      if (!parser.isExpectedToken(parser.getCurrentToken().getType())) {
        throw new InputMismatchException(parser);
      }
    }
  }
}
