package dev.markup.read.markdown;

import static dev.markup.read.markdown.MarkdownExtraParser.BLANK;

import dev.markup.read.TokenQueue;
import dev.markup.schema.Nesting;
import dev.markup.source.SourceSpan;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** The tokens of a document's blocks, with gaps for its phrases. */
final class Draft {
  private final TokenQueue tokens;
  private final SpanScanner spans;
  private final Queue<Runnable> steps = new ArrayDeque<>();

  Draft(TokenQueue tokens, SpanScanner spans) {
    this.tokens = tokens;
    this.spans = spans;
  }

  /** Adds a token for all of a row's text. */
  void add(int type, Row row) {
    steps.add(() -> tokens.add(type, row.sourceSpan()).attach(row.text()));
  }

  /** Adds a token whose text, without prefixes and tabs, is not that of its source span. */
  void add(int type, SourceSpan sourceSpan, String text) {
    steps.add(() -> tokens.add(type, sourceSpan).attach(text));
  }

  /** Adds a token with no text, where a row's own starts. */
  void addStart(int type, Row row) {
    add(type, row.trimmed().to(0));
  }

  /** Adds a token with no text, where the last one ended. */
  void addEnd(int type) {
    steps.add(() -> tokens.addEnd(type));
  }

  void addBlank(Row row) {
    steps.add(() -> tokens.addSeparator(BLANK, row.to(0).sourceSpan()));
  }

  /**
   * Adds the inline tokens of some rows, and END. The nesting is that of their holder's content.
   */
  void addPhrase(List<Row> rows, Nesting nesting) {
    steps.add(() -> spans.scan(Stretch.trimmed(rows), nesting));
  }

  /** Adds what is to be done when all phrases have been scanned. */
  void finishWith(Runnable last) {
    steps.add(last);
  }

  /** Queues the next token or phrase, and returns whether there was one. */
  boolean releaseNext() {
    Runnable step = steps.poll();
    if (step != null) {
      step.run();
    }
    return step != null;
  }
}
