package dev.markup.read;

import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.UnbufferedTokenStream;

/** ANTLR's unbuffered stream, with fast paths for an LL(1) parser's one token of lookahead. */
final class TokenWindow extends UnbufferedTokenStream<Token> {
  TokenWindow(TokenSource lexer) {
    super(lexer);
  }

  SourceToken current() {
    return (SourceToken) (p < n ? tokens[p] : super.LT(1));
  }

  @Override
  public Token LT(int ahead) {
    if (ahead == 1 && p < n) {
      return tokens[p];
    }
    return ahead == -1 ? lastToken : super.LT(ahead);
  }

  @Override
  public int LA(int ahead) {
    return ahead == 1 ? current().getType() : super.LA(ahead);
  }

  @Override
  public void consume() {
    if (n == 1 && numMarkers == 0 && tokens[0].getType() != Token.EOF) {
      lastToken = tokens[0];
      lastTokenBufferStart = lastToken;
      currentTokenIndex++;
      tokens[0] = tokenSource.nextToken();
    } else {
      super.consume();
    }
  }
}
