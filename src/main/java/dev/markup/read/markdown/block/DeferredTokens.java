package dev.markup.read.markdown.block;

import static dev.markup.read.markdown.syntax.MarkdownExtraParser.BLANK;

import dev.markup.read.TokenQueue;
import dev.markup.read.markdown.inline.InlineScanner;
import dev.markup.read.markdown.syntax.JoinedLines;
import dev.markup.read.markdown.syntax.LineSlice;
import dev.markup.schema.Nesting;
import dev.markup.source.SourceSpan;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/**
 * Records a document's block tokens, and queues them on demand. Inline content is scanned only
 * then, when all definitions are known.
 */
public final class DeferredTokens {
  private final TokenQueue tokens;
  private final InlineScanner inlineScanner;
  private final Queue<Runnable> steps = new ArrayDeque<>();

  public DeferredTokens(TokenQueue tokens, InlineScanner inlineScanner) {
    this.tokens = tokens;
    this.inlineScanner = inlineScanner;
  }

  /** Adds a token that covers a whole slice. */
  public void add(int type, LineSlice line) {
    steps.add(() -> tokens.add(type, line.sourceSpan()).attach(line.text()));
  }

  /** Adds a token whose text differs from its source span, as prefixes and tabs are removed. */
  public void add(int type, SourceSpan sourceSpan, String text) {
    steps.add(() -> tokens.add(type, sourceSpan).attach(text));
  }

  /** Adds an empty token at the start of a line's text. */
  void addStart(int type, LineSlice line) {
    add(type, line.trimmed().to(0));
  }

  /** Adds an empty token at the end of the previous one. */
  public void addEnd(int type) {
    steps.add(() -> tokens.addEnd(type));
  }

  void addBlank(LineSlice line) {
    steps.add(() -> tokens.addSeparator(BLANK, line.to(0).sourceSpan()));
  }

  /**
   * Adds the inline tokens of some lines, then END. The nesting is that inside the parent element.
   */
  void addInline(List<LineSlice> lines, Nesting nesting) {
    steps.add(() -> inlineScanner.scan(JoinedLines.trimmed(lines), nesting));
  }

  /** Adds an action to run after all inline content has been scanned. */
  public void finishWith(Runnable last) {
    steps.add(last);
  }

  /** Queues the next token or run of inline content. Returns false if none is left. */
  public boolean releaseNext() {
    Runnable step = steps.poll();
    if (step != null) {
      step.run();
    }
    return step != null;
  }
}
