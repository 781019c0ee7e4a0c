package dev.markup.read;

import dev.markup.grammar.CompiledGrammar;
import dev.markup.grammar.Lookahead;
import dev.markup.options.ReadOptions;
import dev.markup.source.DiagnosticQueue;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;

/** Runs a language's parser: the generated one, or the interpreter for an edited grammar. */
public final class ParserDriver {
  /** How many steps into a block its finished parts are built. Most blocks end before that. */
  private static final int STEPS_BETWEEN_BUILDS = 4096;

  private final GeneratedParser builtIn;
  private final CompiledGrammar grammar;
  private final DiagnosticQueue diagnostics;
  private final int depthLimit;

  public ParserDriver(GeneratedParser builtIn, Source source, ReadOptions options) {
    this.builtIn = builtIn;
    this.grammar = builtIn.grammar().orEditIn(options);
    this.diagnostics = source.diagnostics();
    this.depthLimit = options.limits().maxDepth();
  }

  /** Parses a lexer's tokens, with only one top-level block in memory at a time. */
  @SuppressWarnings("ReferenceEquality")
  public void parse(TokenSource lexer, TreeBuilder builder, TreeReceiver receiver) {
    TokenWindow tokens = new TokenWindow(lexer);
    SourceSpan start = tokens.current().sourceSpan();
    TreeVisitor visitor =
        new TreeVisitor(grammar.rules(), builder, start, diagnostics, depthLimit, receiver);
    Recovery recovery =
        new Recovery(grammar.rules(), new Rejections(grammar, builtIn.grammar(), diagnostics));
    Parser parser =
        grammar == builtIn.grammar()
            ? builtIn.constructor().apply(tokens)
            : new InterpretedParser(grammar, tokens, visitor, recovery);
    parser.removeErrorListeners();
    parser.setErrorHandler(new Strategy(tokens, grammar.rules().lookahead(), visitor, recovery));
    // An edited start rule may end before the input does.
    do {
      int before = tokens.index();
      RuleTree root =
          (RuleTree)
              (parser instanceof InterpretedParser interpreter
                  ? interpreter.parse(0)
                  : GeneratedParser.runStartRule(parser));
      recovery.afterStartRule(parser, root, tokens.index() > before);
      visitor.catchUp(root);
    } while (tokens.LA(1) != Token.EOF);
    visitor.finish();
  }

  /** Connects the parser to the visitor and to the recovery. */
  private static final class Strategy extends DefaultErrorStrategy {
    private final TokenWindow tokens;
    private final Lookahead lookahead;
    private final TreeVisitor visitor;
    private final Recovery recovery;
    private int steps;

    Strategy(TokenWindow tokens, Lookahead lookahead, TreeVisitor visitor, Recovery recovery) {
      this.tokens = tokens;
      this.lookahead = lookahead;
      this.visitor = visitor;
      this.recovery = recovery;
    }

    /**
     * The parser calls this before each decision, so in the start rule it runs between blocks. A
     * parse listener is unsuitable: its exit event also fires for a block that an exception
     * aborted.
     */
    @Override
    public void sync(Parser parser) {
      RuleTree rule = (RuleTree) parser.getContext();
      if (rule.parent == null || ++steps == STEPS_BETWEEN_BUILDS) {
        visitor.catchUp(rule);
        steps = 0;
      }
      if (!lookahead.surelyAccepts(parser.getState(), tokens.current().getType())) {
        recovery.skipUnexpected(parser);
      }
    }

    @Override
    public Token recoverInline(Parser parser) {
      recovery.skipUnexpected(parser);
      return parser.consume();
    }

    @Override
    public void recover(Parser parser, RecognitionException e) {
      recovery.recover(parser, e);
    }

    @Override
    public void reportError(Parser parser, RecognitionException e) {
      // The recovery words its own reports.
    }

    @Override
    public void reportMatch(Parser parser) {
      // There is never an error mode to end.
    }
  }
}
