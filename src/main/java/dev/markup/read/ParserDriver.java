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
 * Runs a generated parser in the memory of one block: each child of the start rule is built, handed
 * over and dropped from the parse tree while the parse goes on.
 */
public final class ParserDriver {
  private final TreeBuilder builder;
  private final DiagnosticQueue findings;
  private final TreeReceiver receiver;

  /** Takes the visitor that gives the blocks for each child of the start rule. */
  public ParserDriver(TreeBuilder builder, DiagnosticQueue findings, TreeReceiver receiver) {
    this.builder = builder;
    this.findings = findings;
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
      handOverChildren(startRule.apply(parser));
    } catch (ParseCancellationException e) {
      throw e.getCause() instanceof RecognitionException cause ? rejected(parser, cause) : e;
    }
  }

  /** It bails out, since the lexer has repaired every fault and there is nothing to recover. */
  private final class Strategy extends BailErrorStrategy {
    /**
     * The parser calls this at each turn of a loop, so in the start rule it comes between blocks. A
     * parse listener would not do: its exit event also fires for a block that an exception has cut
     * short.
     */
    @Override
    public void sync(Parser parser) {
      if (parser.getContext().getParent() == null) {
        handOverChildren(parser.getContext());
      }
    }

    /** It never recovers, so a match has no recovery to end. */
    @Override
    public void reportMatch(Parser parser) {}
  }

  private void handOverChildren(ParserRuleContext root) {
    if (root.children == null) {
      return;
    }
    for (ParseTree child : root.children) {
      if (child instanceof ParserRuleContext rule) {
        handOver(rule);
      }
    }
    root.children.clear();
  }

  private void handOver(ParserRuleContext rule) {
    SourceSpan sourceSpan = TreeParts.sourceSpan(rule);
    // The builder may have faults to add.
    List<Node> blocks = builder.visit(rule);
    findings.deliverThrough(sourceSpan);
    Reporter reporter = findings.reporterFor(sourceSpan);
    try {
      for (Node block : blocks) {
        receiver.block(block, reporter);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The lexer and the grammar disagree. The names are for whoever has to mend that. */
  private static UnreadableException rejected(Parser parser, RecognitionException cause) {
    SourceToken token = (SourceToken) parser.getCurrentToken();
    String rule = parser.getRuleNames()[cause.getCtx().getRuleIndex()];
    String type = parser.getVocabulary().getDisplayName(token.getType());
    return new UnreadableException(
        token
            .sourceSpan()
            .diagnostic(
                Code.INTERNAL_ERROR,
                "the reader cannot go on from here; the fault is the program's, not the document's",
                "please report it with these lines: the rule " + rule + " takes no " + type));
  }
}
