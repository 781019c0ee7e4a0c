package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.LINE_BREAK;
import static dev.markup.read.markup.MarkupParser.TEXT;

import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Collects a paragraph's plain text, so that all of it between two delimiters is one token. */
final class TextRun {
  private final TokenQueue tokens;
  private final MarkupDiagnostics diagnostics;
  private @Nullable SourceSpan run;
  private @Nullable SourceSpan finalBackslash;

  TextRun(TokenQueue tokens, MarkupDiagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  void add(SourceSpan text) {
    run = run == null ? text : run.through(text);
  }

  /** Defers a backslash that ends its line: it is a line break only if the paragraph continues. */
  void addFinalBackslash(SourceSpan backslash) {
    finalBackslash = backslash;
  }

  /** Adds the line break before the next line, as text or as a LINE_BREAK after a backslash. */
  void breakLine(SourceSpan nextLineStart) {
    if (finalBackslash == null) {
      run = (run == null ? tokens.contentEnd() : run).through(nextLineStart);
    } else {
      flush();
      tokens.add(LINE_BREAK, finalBackslash);
      finalBackslash = null;
    }
  }

  /** Drops the trailing spaces of the pending text. They must all be on its last line. */
  void trimEnd() {
    if (run != null) {
      int spaces = 0;
      while (spaces < run.length() && Syntax.isSpace(run.last().charAt(run.end() - spaces - 1))) {
        spaces++;
      }
      run = spaces == run.length() ? null : run.without(0, spaces);
    }
  }

  void flush() {
    if (run != null) {
      tokens.add(TEXT, run);
      run = null;
    }
  }

  /** Queues what is pending at the end of the paragraph. */
  void finish() {
    if (finalBackslash != null) {
      diagnostics.backslashAtEnd(finalBackslash);
      add(finalBackslash);
    }
    flush();
  }
}
