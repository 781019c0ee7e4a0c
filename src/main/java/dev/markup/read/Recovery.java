package dev.markup.read;

import dev.markup.grammar.ParserRules;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;

/**
 * Goes on after a token that the grammar rejects. The lexers repair every mistake in a document, so
 * only an edited grammar rejects any. The construct that the token starts stays in the tree as
 * text, and is reported once.
 */
final class Recovery {
  private final ParserRules rules;
  private final Rejections rejections;
  private final int endType;
  private final int blankType;
  private final int dedentType;

  /** The index of the first token that the last report does not cover. */
  private int reportedUntil = -1;

  /** Ends the innermost rule, whose content has ended too early for it. */
  static final class LeaveRule extends InputMismatchException {
    private static final long serialVersionUID = 1;

    LeaveRule(Parser parser) {
      super(parser);
    }

    /** A stack trace costs more than all the rest of a recovery. */
    @Override
    public synchronized Throwable fillInStackTrace() {
      return this;
    }
  }

  Recovery(ParserRules rules, Rejections rejections) {
    this.rules = rules;
    this.rejections = rejections;
    this.endType = rules.tokenType("END");
    this.blankType = rules.tokenType("BLANK");
    this.dedentType = rules.tokenType("DEDENT");
  }

  /** Rejects constructs until the next token is acceptable, or else throws {@link LeaveRule}. */
  void skipUnexpected(Parser parser) {
    while (!accepts(parser, next(parser))) {
      RuleTree rule = (RuleTree) parser.getContext();
      int type = next(parser);
      if (type == blankType) {
        skipBlank(parser);
      } else if (type == Token.EOF || (isCloser(type) && rule.parent != null)) {
        leave(parser, rule);
      } else {
        reject(
            parser,
            rule,
            rule.parent == null || accepts(parser, blankType) || expectsBlocks(parser));
      }
    }
  }

  /**
   * Handles what ended a rule. If no alternative fitted, a construct must go, or none ever would.
   */
  void recover(Parser parser, RecognitionException cause) {
    RuleTree rule = (RuleTree) parser.getContext();
    if (!(cause instanceof LeaveRule) && next(parser) != Token.EOF) {
      reject(parser, rule, rule.parent == null || accepts(parser, blankType));
    }
  }

  /** Reports any input that is left when the start rule has ended, and rejects some if it must. */
  void afterStartRule(Parser parser, RuleTree root, boolean hasMoved) {
    if (next(parser) != Token.EOF && !hasMoved) {
      keep(root, List.of(take(parser)), true);
    }
    if (next(parser) != Token.EOF && next(parser) != blankType && isNew(parser)) {
      rejections.misplaced(List.of(current(parser)), root, true);
      reportedUntil = parser.getInputStream().index();
    }
  }

  /** A blank line has no words, so no grammar need mention it. */
  private void skipBlank(Parser parser) {
    boolean isCovered = !isNew(parser);
    parser.getInputStream().consume();
    if (isCovered && isCloser(next(parser))) {
      reportedUntil = parser.getInputStream().index();
    }
  }

  private void leave(Parser parser, RuleTree rule) {
    if (isNew(parser)) {
      rejections.earlyEnd(current(parser), rule, rules.atn().states.get(parser.getState()));
    }
    LeaveRule leave = new LeaveRule(parser);
    if (next(parser) != Token.EOF
        && rules.lookahead().isNamedBy(rule.getRuleIndex(), next(parser))) {
      parser.consume();
      reportedUntil = parser.getInputStream().index() - 1;
    } else {
      reportedUntil = parser.getInputStream().index();
    }
    throw leave;
  }

  private void reject(Parser parser, RuleTree rule, boolean isBlock) {
    boolean isNew = isNew(parser);
    List<SourceToken> tokens = new ArrayList<>();
    int depth = 0;
    do {
      tokens.add(take(parser));
      depth = Math.max(0, depth + rules.nestingOf(tokens.get(tokens.size() - 1).getType()));
    } while (next(parser) != Token.EOF
        && (depth > 0 || continues(parser, tokens.get(tokens.size() - 1), isBlock)));
    if (isNew) {
      rejections.misplaced(tokens, rule, isBlock);
    }
    // The end of a paragraph whose content was all rejected is no second mistake.
    boolean isAtEnd = isCloser(next(parser)) || next(parser) == blankType;
    reportedUntil = parser.getInputStream().index() - (isAtEnd ? 0 : 1);
    keep(rule, tokens, isBlock);
  }

  /** Returns whether the next token belongs to the same construct as a rejected one. */
  private boolean continues(Parser parser, SourceToken last, boolean isBlock) {
    int type = next(parser);
    if (!isBlock) {
      return !isCloser(type) && !accepts(parser, type);
    } else if (last.getType() == endType
        || last.getType() == dedentType
        || type == blankType
        || rules.nestingOf(type) < 0) {
      return false;
    }
    boolean isOnLaterLine =
        current(parser).sourceSpan().first().number() > last.sourceSpan().last().number();
    return !(isOnLaterLine && accepts(parser, type));
  }

  private static void keep(RuleTree rule, List<SourceToken> tokens, boolean isBlock) {
    rule.addChild(new RejectedTokens(tokens, isBlock));
  }

  /** Returns whether the rule is at the start of indented content. */
  private boolean expectsBlocks(Parser parser) {
    Token last = parser.getTokenStream().LT(-1);
    return accepts(parser, dedentType)
        || (last != null && rules.tokenName(last.getType()).equals("INDENT"));
  }

  private boolean isCloser(int type) {
    return type == endType || (type != Token.EOF && rules.nestingOf(type) < 0);
  }

  private boolean isNew(Parser parser) {
    return parser.getInputStream().index() > reportedUntil;
  }

  private boolean accepts(Parser parser, int type) {
    return rules.lookahead().accepts(parser.getState(), parser.getContext(), type);
  }

  private static int next(Parser parser) {
    return parser.getCurrentToken().getType();
  }

  private static SourceToken current(Parser parser) {
    return (SourceToken) parser.getCurrentToken();
  }

  private static SourceToken take(Parser parser) {
    SourceToken token = current(parser);
    parser.getInputStream().consume();
    return token;
  }
}
