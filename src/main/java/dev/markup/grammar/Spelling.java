package dev.markup.grammar;

import java.util.Set;
import org.antlr.v4.runtime.Token;

/** A rule of the tokens grammar: how a token is typed. */
public final class Spelling {
  /** Ends the name of a token that opens a pair. */
  public static final String OPEN = "_OPEN";

  /** Ends the name of its partner. */
  public static final String CLOSE = "_CLOSE";

  private final int rule;
  private final String name;
  private final String mode;
  private final String comment;
  private final int type;
  private final int closerType;
  private final Set<SyntaxOption> options;
  private final boolean isTight;
  private final RuleShape shape;

  Spelling(
      int rule, String name, String mode, String comment, RuleShape shape, ParserRules parser) {
    this.rule = rule;
    this.name = name;
    this.mode = mode;
    this.shape = shape;
    this.type = parser.tokenType(name);
    this.closerType =
        name.endsWith(OPEN)
            ? parser.tokenType(name.substring(0, name.length() - OPEN.length()) + CLOSE)
            : Token.INVALID_TYPE;
    this.comment = comment;
    this.options = SyntaxOption.inComment(comment);
    this.isTight = comment.contains("@tight");
  }

  /** Returns its index among the rules of the tokens grammar. */
  public int rule() {
    return rule;
  }

  public String name() {
    return name;
  }

  /** Returns the name of its mode, or "" for a fragment. */
  public String mode() {
    return mode;
  }

  /** Returns the comment above its rule, or "". */
  public String comment() {
    return comment;
  }

  /** Returns its token's type in the parser grammar. */
  public int type() {
    return type;
  }

  /** Returns whether it is an X_OPEN, and one of the grammars has an X_CLOSE. */
  public boolean isOpener() {
    return closerType != Token.INVALID_TYPE;
  }

  /** Returns the type of an opener's partner. */
  public int closerType() {
    return closerType;
  }

  /** Returns whether its pair may have no space just inside, and no digit directly after. */
  public boolean isTight() {
    return isTight;
  }

  /** Returns the fixed text that each of its tokens starts with. */
  public String prefix() {
    return shape.prefix();
  }

  /** Returns whether it can match no word, apart from its prefix and its {@link TokenPart}s. */
  public boolean isPunctuation() {
    return shape.isPunctuation();
  }

  /** Returns whether its rule uses the fragment for a part. */
  public boolean has(TokenPart part) {
    return shape.parts().contains(part);
  }

  /** Returns whether its rule uses the fragment for any part. */
  public boolean hasParts() {
    return !shape.parts().isEmpty();
  }

  boolean isEnabledBy(Set<SyntaxOption> enabled) {
    return enabled.containsAll(options);
  }
}
