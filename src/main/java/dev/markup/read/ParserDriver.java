package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.report.Reporter;
import dev.markup.source.DiagnosticQueue;
import dev.markup.source.SourceSpan;
import dev.markup.source.UnreadableException;
import dev.markup.tree.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * Runs a generated parser with only one block in memory: each child of the start rule is built,
 * passed to the receiver and dropped from the parse tree while parsing continues.
 */
public final class ParserDriver {
  /** How many steps into a block its finished parts are built. Most blocks end before that. */
  private static final int STEPS_BETWEEN_BUILDS = 4096;

  private final TreeBuilder builder;
  private final DiagnosticQueue diagnostics;
  private final TreeReceiver receiver;

  public ParserDriver(TreeBuilder builder, DiagnosticQueue diagnostics, TreeReceiver receiver) {
    this.builder = builder;
    this.diagnostics = diagnostics;
    this.receiver = receiver;
  }

  /** Parses a lexer's tokens, given the generated parser's constructor and its start rule. */
  public <P extends Parser> void parse(
      TokenSource lexer,
      Function<TokenStream, P> constructor,
      Function<P, ParserRuleContext> startRule) {
    P parser = constructor.apply(new TokenWindow(lexer));
    parser.removeErrorListeners();
    parser.setErrorHandler(new Strategy());
    try {
      emitChildren(startRule.apply(parser));
    } catch (ParseCancellationException e) {
      throw e.getCause() instanceof RecognitionException cause ? rejected(parser, cause) : e;
    }
  }

  /** Bails out, since the lexer has repaired every error and there is nothing to recover from. */
  private final class Strategy extends BailErrorStrategy {
    private int steps;

    /**
     * The parser calls this on each loop iteration, so in the start rule it runs between blocks. A
     * parse listener is unsuitable: its exit event also fires for a block that an exception
     * aborted.
     */
    @Override
    public void sync(Parser parser) {
      if (parser.getContext().getParent() == null) {
        emitChildren(parser.getContext());
        steps = 0;
      } else if (++steps % STEPS_BETWEEN_BUILDS == 0) {
        buildFinished((RuleTree) parser.getContext(), false);
      }
    }

    /** There is never an error recovery to end. */
    @Override
    public void reportMatch(Parser parser) {}
  }

  /** Builds what the open rules have finished, in the order of the source. */
  private void buildFinished(RuleTree rule, boolean hasOpenChild) {
    if (rule.getParent() instanceof RuleTree parent) {
      buildFinished(parent, true);
      if (rule.getChildCount() > 1 && builder.needsOnlyContent(rule)) {
        BuiltNodes.replaceIn(rule, rule.getChildCount() - (hasOpenChild ? 1 : 0), builder);
      }
    }
  }

  private void emitChildren(ParserRuleContext root) {
    if (root.children == null) {
      return;
    }
    for (ParseTree child : root.children) {
      if (child instanceof ParserRuleContext rule) {
        emit(rule);
      }
    }
    root.children.clear();
  }

  private void emit(ParserRuleContext rule) {
    SourceSpan sourceSpan = TreeParts.sourceSpan(rule);
    // Build first, since the builder may add diagnostics.
    List<Node> blocks = builder.visit(rule);
    diagnostics.deliverThrough(sourceSpan);
    Reporter reporter = diagnostics.reporterFor(sourceSpan);
    try {
      for (Node block : blocks) {
        receiver.block(block, reporter);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lexer and the grammar disagree. The rule and token names are for the bug report. */
  private static UnreadableException rejected(Parser parser, RecognitionException cause) {
    SourceToken token = (SourceToken) parser.getCurrentToken();
    String rule = parser.getRuleNames()[cause.getCtx().getRuleIndex()];
    String type = parser.getVocabulary().getDisplayName(token.getType());
    return new UnreadableException(
        token
            .sourceSpan()
            .diagnostic(
                Code.INTERNAL_ERROR,
                "the reader cannot continue from here; this is a bug in the program, not in the document",
                "please report it with these lines: the rule "
                    + rule
                    + " does not accept "
                    + type));
  }
}
