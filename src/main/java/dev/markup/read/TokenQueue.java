package dev.markup.read;

import dev.markup.source.SourceSpan;
import java.util.ArrayDeque;
import java.util.Queue;
import org.antlr.v4.runtime.TokenSource;
import org.jspecify.annotations.Nullable;

/** The tokens that a lexer has produced and the parser has not yet consumed. */
public final class TokenQueue {
  private final TokenSource lexer;
  private final Queue<SourceToken> tokens = new ArrayDeque<>();
  private SourceSpan lastContent;

  /** The last token, while it is text that is still in the queue. */
  private @Nullable SourceToken lastText;

  TokenQueue(TokenSource lexer, SourceSpan start) {
    this.lexer = lexer;
    this.lastContent = start;
  }

  /** Queues a token. */
  public SourceToken add(int type, SourceSpan sourceSpan) {
    return addPadded(type, sourceSpan, 0);
  }

  /**
   * Queues text, merging it into the last token if that is adjacent text. A token costs more than
   * its characters do.
   */
  public void addText(int type, SourceSpan text) {
    if (lastText != null && joins(text)) {
      lastText.lengthenThrough(text);
      lastContent = text;
    } else {
      lastText = add(type, text);
    }
  }

  /** Returns whether {@link #addText} would merge a text into the last token. */
  public boolean joins(SourceSpan text) {
    return lastText != null && lastText.sourceSpan().touches(text);
  }

  /** Queues a token with {@link SourceToken#padding() padding}. */
  public SourceToken addPadded(int type, SourceSpan sourceSpan, int padding) {
    lastContent = sourceSpan;
    return queue(type, sourceSpan, padding);
  }

  /** Queues a token between blocks. It does not extend the range of the block that it ends. */
  public void addSeparator(int type, SourceSpan sourceSpan) {
    queue(type, sourceSpan, 0);
  }

  /** Queues a token with no text where the last content ended. */
  public void addEnd(int type) {
    queue(type, contentEnd(), 0);
  }

  /** Returns the empty source span where the last content ended. */
  public SourceSpan contentEnd() {
    return lastContent.endPoint();
  }

  boolean isEmpty() {
    return tokens.isEmpty();
  }

  SourceToken take() {
    SourceToken token = tokens.remove();
    lastText = tokens.isEmpty() ? null : lastText;
    return token;
  }

  private SourceToken queue(int type, SourceSpan sourceSpan, int padding) {
    SourceToken token = new SourceToken(lexer, type, sourceSpan, padding);
    tokens.add(token);
    lastText = null;
    return token;
  }
}
