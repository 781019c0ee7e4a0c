package dev.markup.read;

import dev.markup.diagnostic.Code;
import dev.markup.source.Findings;
import dev.markup.source.Passage;
import dev.markup.source.UnreadableException;
import dev.markup.tree.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ErrorNode;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.ParseTreeListener;
import org.antlr.v4.runtime.tree.TerminalNode;

/**
 * Runs a generated parser in constant memory: each child of the start rule is built, handed over
 * and dropped from the parse tree while the parse goes on.
 */
public final class ParserDriver implements ParseTreeListener {
  private final Function<ParserRuleContext, List<Node>> builder;
  private final Findings findings;
  private final Receiver receiver;

  /** Takes the function that gives the blocks for a child of the start rule. */
  public ParserDriver(
      Function<ParserRuleContext, List<Node>> builder, Findings findings, Receiver receiver) {
    this.builder = builder;
    this.findings = findings;
    this.receiver = receiver;
  }

  /** Returns the stretch of source that a rule matched. The rule must have matched a token. */
  public static Passage passageOf(ParserRuleContext rule) {
    return ((SourceToken) rule.start).passage().through(((SourceToken) rule.stop).passage());
  }

  /** Parses with a parser whose token stream must be unbuffered. */
  public <P extends Parser> void parse(P parser, Function<P, ParserRuleContext> startRule) {
    // The lexer reports every fault and repairs the stream, so there is nothing to recover from.
    parser.removeErrorListeners();
    parser.setErrorHandler(new BailErrorStrategy());
    parser.addParseListener(this);
    try {
      handOver(startRule.apply(parser).children);
    } catch (ParseCancellationException e) {
      throw rejected((SourceToken) parser.getCurrentToken());
    }
  }

  /**
   * A block is known to be whole when the next one begins. Its own exit event would not do, since
   * the parser fires that while an exception passes through, too.
   */
  @Override
  public void enterEveryRule(ParserRuleContext rule) {
    ParserRuleContext parent = rule.getParent();
    if (parent != null && parent.getParent() == null) {
      handOver(parent.children.subList(0, parent.children.size() - 1));
    }
  }

  @Override
  public void exitEveryRule(ParserRuleContext rule) {}

  @Override
  public void visitTerminal(TerminalNode leaf) {}

  @Override
  public void visitErrorNode(ErrorNode leaf) {}

  private void handOver(List<ParseTree> finished) {
    for (ParseTree child : finished) {
      if (child instanceof ParserRuleContext rule) {
        Passage passage = passageOf(rule);
        findings.deliverThrough(passage);
        for (Node block : builder.apply(rule)) {
          handOver(block, passage);
        }
      }
    }
    finished.clear();
  }

  private void handOver(Node block, Passage passage) {
    try {
      receiver.block(block, findings.reporterFor(passage));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static UnreadableException rejected(SourceToken token) {
    return new UnreadableException(
        token
            .passage()
            .diagnostic(
                Code.INTERNAL_ERROR,
                "the reader cannot go on from here; the fault is the program's, not the document's",
                "please report it, with the lines around this one"));
  }
}
