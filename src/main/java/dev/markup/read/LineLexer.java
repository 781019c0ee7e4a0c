package dev.markup.read;

import dev.markup.source.Line;
import dev.markup.source.Source;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CommonTokenFactory;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenFactory;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/** A hand-written lexer that reads one line at a time, as the parser requests tokens. */
public abstract class LineLexer implements TokenSource {
  private final Source source;
  private final TokenQueue tokens;
  private Line line;
  private boolean started;
  private boolean ended;

  /** Reads the source's first line. */
  protected LineLexer(Source source) {
    this.source = source;
    this.line = source.firstLine();
    this.tokens = new TokenQueue(this, line.sourceSpan(0, 0));
  }

  /** Queues the tokens of the next line. */
  protected abstract void scan(Line next);

  /** Returns whether a later line could still change a queued token. */
  protected abstract boolean isUndecided();

  /** Queues the closers of everything that is still open at the end of the input. */
  protected abstract void scanEnd();

  /**
   * Queues some of the tokens deferred until the end, and returns whether there were any. A lexer
   * that must read all lines first can then create its tokens gradually.
   */
  protected boolean releaseHeld() {
    return false;
  }

  protected final TokenQueue tokens() {
    return tokens;
  }

  @Override
  public final SourceToken nextToken() {
    while (tokens.isEmpty() || (!ended && isUndecided())) {
      advance();
    }
    return tokens.take();
  }

  private void advance() {
    Line next = ended ? null : started ? source.lineAfter(line) : line;
    started = true;
    if (next != null) {
      line = next;
      scan(next);
    } else if (!ended) {
      ended = true;
      scanEnd();
    } else if (!releaseHeld()) {
      tokens.addSeparator(Token.EOF, line.sourceSpan(line.length(), line.length()));
    }
  }

  @Override
  public final int getLine() {
    return line.sourceSpan(0, 0).range().line();
  }

  @Override
  public final int getCharPositionInLine() {
    return 0;
  }

  @Override
  public final String getSourceName() {
    return line.sourceSpan(0, 0).range().file();
  }

  @Override
  public final @Nullable CharStream getInputStream() {
    return null;
  }

  @Override
  public final TokenFactory<?> getTokenFactory() {
    return CommonTokenFactory.DEFAULT;
  }

  @Override
  public final void setTokenFactory(TokenFactory<?> factory) {
    throw new UnsupportedOperationException("the tree builder needs this lexer's own tokens");
  }
}
