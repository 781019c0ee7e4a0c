package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.LINE_BREAK;
import static dev.markup.read.markless.MarklessParser.TEXT;

import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Scans the lines of paragraphs, and tracks the one that is open. */
final class ParagraphScanner {
  private static final char NO_BREAK_SPACE = 0xA0;

  private final TokenQueue tokens;
  private final FileContext context;
  private final SpanScanner spans;
  private int indentation;
  private boolean endsInWord;

  /** The trailing white space of the last line, possibly empty. Null if no paragraph is open. */
  private @Nullable SourceSpan lineEnd;

  ParagraphScanner(TokenQueue tokens, FileContext context, SpanScanner spans) {
    this.tokens = tokens;
    this.context = context;
    this.spans = spans;
  }

  boolean isOpen() {
    return lineEnd != null;
  }

  void start(Cursor cursor) {
    indentation = cursor.afterRun(' ', 0);
    cursor.skip(indentation);
    LineKind lineKind = LineKind.at(cursor, context.dialect);
    if (indentation > 0 && !lineKind.isText()) {
      context.diagnostics.indentedDirective(
          cursor.look(lineKind.markerLength()), lineKind.directive());
    }
    scan(cursor, lineKind);
  }

  /** Consumes a line if it continues the open paragraph. The line must start no other block. */
  boolean tryContinue(Cursor cursor) {
    if (lineEnd == null || cursor.isRestBlank() || cursor.afterRun(' ', 0) != indentation) {
      return false;
    }
    cursor.skip(indentation);
    if (context.dialect.showsLineBreaks()) {
      tokens.add(LINE_BREAK, lineEnd.through(cursor.look(0)));
    } else if (lineEnd.length() > 0) {
      // With the break hidden, only this white space separates two words.
      tokens.addText(TEXT, lineEnd);
    } else if (endsInWord && Cursor.isCased(cursor.peek(0))) {
      context.diagnostics.joinedWords(lineEnd);
    }
    scan(cursor, LineKind.at(cursor, context.dialect));
    return true;
  }

  void end() {
    if (lineEnd != null) {
      spans.end();
      lineEnd = null;
    }
  }

  private void scan(Cursor cursor, LineKind lineKind) {
    if (cursor.peek(0) == '\t') {
      context.diagnostics.leadingTab(cursor.look(1));
    } else if (cursor.peek(0) == NO_BREAK_SPACE) {
      context.diagnostics.leadingNoBreakSpace(cursor.look(1));
    } else if (lineKind.isText() && lineKind.markerLength() > 0) {
      context.diagnostics.markerWithoutSpace(cursor.look(lineKind.markerLength()));
    }
    int last = cursor.peek(cursor.remaining() - 1);
    endsInWord = Cursor.isCased(last) || Cursor.isPunctuation(last);
    spans.scan(cursor);
    lineEnd = cursor.take(cursor.remaining());
  }
}
