package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.LINE_BREAK;
import static dev.markup.read.markup.MarkupParser.TEXT;

import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Gathers a paragraph's ordinary text, so that all of it between two delimiters is one token. */
final class TextRun {
  private final TokenQueue tokens;
  private final Faults faults;
  private @Nullable SourceSpan run;
  private @Nullable SourceSpan finalBackslash;

  TextRun(TokenQueue tokens, Faults faults) {
    this.tokens = tokens;
    this.faults = faults;
  }

  void add(SourceSpan text) {
    run = run == null ? text : run.through(text);
  }

  /** Holds a backslash that ends its line. What it is depends on whether the paragraph goes on. */
  void addFinalBackslash(SourceSpan backslash) {
    finalBackslash = backslash;
  }

  /** Takes in the line break before a place. */
  void breakLine(SourceSpan nextLineStart) {
    if (finalBackslash == null) {
      run = (run == null ? tokens.contentEnd() : run).through(nextLineStart);
    } else {
      flush();
      tokens.add(LINE_BREAK, finalBackslash);
      finalBackslash = null;
    }
  }

  /** Drops the spaces at the end of the text so far, which must lie in its last line. */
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

  /** Queues what is left at the paragraph's end. */
  void finish() {
    if (finalBackslash != null) {
      faults.backslashAtEnd(finalBackslash);
      add(finalBackslash);
    }
    flush();
  }
}
