package dev.markup.read;

import dev.markup.source.SourceSpan;
import java.util.Objects;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/** A token that points into the source. A synthetic one has an empty source span. */
public final class SourceToken implements Token {
  private final TokenSource lexer;
  private final int padding;
  private SourceSpan sourceSpan;
  private int type;
  private @Nullable Object value;

  SourceToken(TokenSource lexer, int type, SourceSpan sourceSpan, int padding) {
    this.lexer = lexer;
    this.type = type;
    this.sourceSpan = sourceSpan;
    this.padding = padding;
  }

  public SourceSpan sourceSpan() {
    return sourceSpan;
  }

  /** Returns how many columns of the indentation before the token are content. */
  public int padding() {
    return padding;
  }

  /** Attaches a value that only the lexer knows, and that the token's text does not show. */
  public void attach(Object known) {
    value = known;
  }

  /** Returns whether anything has been attached. */
  public boolean hasValue() {
    return value != null;
  }

  /** Returns what has been {@linkplain #attach attached}. */
  public <T> T value(Class<T> kind) {
    return kind.cast(Objects.requireNonNull(value));
  }

  void lengthenThrough(SourceSpan later) {
    sourceSpan = sourceSpan.through(later);
  }

  /** Changes the type of a queued token, such as a delimiter that has now been matched. */
  public void retype(int newType) {
    type = newType;
  }

  @Override
  public int getType() {
    return type;
  }

  @Override
  public String getText() {
    return sourceSpan.text();
  }

  @Override
  public int getLine() {
    return sourceSpan.range().line();
  }

  @Override
  public int getCharPositionInLine() {
    return sourceSpan.range().column() - 1;
  }

  @Override
  public int getChannel() {
    return DEFAULT_CHANNEL;
  }

  @Override
  public TokenSource getTokenSource() {
    return lexer;
  }

  /** There is no token buffer to index, but -1 would tell the parser that the token is invented. */
  @Override
  public int getTokenIndex() {
    return 0;
  }

  // There is no CharStream to index. ANTLR's contract uses -1 for that.

  @Override
  public int getStartIndex() {
    return -1;
  }

  @Override
  public int getStopIndex() {
    return -1;
  }

  @Override
  public @Nullable CharStream getInputStream() {
    return null;
  }
}
