package dev.markup.read;

import java.util.List;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.tree.ParseTree;

/**
 * The superclass of the generated parsers, as pom.xml sets. It has shorter paths for the steps that
 * a parser takes at every token, since no listener is ever attached.
 */
public abstract class LeanParser extends Parser {
  private final TokenWindow tokens;

  protected LeanParser(TokenStream input) {
    super(input);
    this.tokens = (TokenWindow) input;
  }

  @Override
  public final Token match(int type) {
    SourceToken token = tokens.current();
    if (token.getType() != type || type == Token.EOF) {
      return super.match(type);
    }
    tokens.consume();
    ((RuleTree) _ctx).addToken(token);
    return token;
  }

  @Override
  public final void enterRule(ParserRuleContext context, int state, int rule) {
    RuleTree tree = (RuleTree) context;
    setState(state);
    tree.enter(rule, tokens.current());
    _ctx = tree;
    if (tree.parent != null) {
      ((RuleTree) tree.parent).addChild(tree);
    }
  }

  @Override
  public final void enterOuterAlt(ParserRuleContext context, int alternative) {
    RuleTree tree = (RuleTree) context;
    tree.setAltNumber(alternative);
    if (!tree.equals(_ctx) && tree.parent != null) {
      List<ParseTree> siblings = ((RuleTree) tree.parent).children;
      siblings.set(siblings.size() - 1, tree);
    }
    _ctx = tree;
  }

  /** Nothing reads a context's last token. */
  @Override
  public final void exitRule() {
    setState(_ctx.invokingState);
    _ctx = (RuleTree) _ctx.parent;
  }
}
