package dev.markup.read;

import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.UnbufferedTokenStream;

/** ANTLR's unbuffered stream, with fast paths for an LL(1) parser's one token of lookahead. */
final class TokenWindow extends UnbufferedTokenStream<Token> {
  /** Few decisions look further, and the stream grows if one does. */
  private static final int CAPACITY = 8;

  private SourceToken current;

  TokenWindow(TokenSource lexer) {
    super(lexer, CAPACITY);
    current = (SourceToken) super.LT(1);
  }

  SourceToken current() {
    return current;
  }

  @Override
  public Token LT(int ahead) {
    if (ahead == 1) {
      return current;
    }
    return ahead == -1 ? lastToken : super.LT(ahead);
  }

  @Override
  public int LA(int ahead) {
    return ahead == 1 ? current.getType() : super.LA(ahead);
  }

  @Override
  public void consume() {
    if (n == 1 && numMarkers == 0 && current.getType() != Token.EOF) {
      lastToken = current;
      lastTokenBufferStart = current;
      currentTokenIndex++;
      current = (SourceToken) tokenSource.nextToken();
      tokens[0] = current;
    } else {
      super.consume();
      current = (SourceToken) super.LT(1);
    }
  }

  @Override
  public void seek(int index) {
    super.seek(index);
    current = (SourceToken) super.LT(1);
  }
}
