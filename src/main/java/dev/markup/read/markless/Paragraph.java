package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.LINE_BREAK;
import static dev.markup.read.markless.MarklessParser.TEXT;

import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** The paragraph that is open, if one is. */
final class Paragraph {
  private static final char NO_BREAK_SPACE = 0xA0;

  private final TokenQueue tokens;
  private final Reading reading;
  private final SpanScanner spans;
  private int indentation;
  private boolean endsInWord;

  /** The blanks, if any, that end its latest line. It is null while no paragraph is open. */
  private @Nullable SourceSpan lineEnd;

  Paragraph(TokenQueue tokens, Reading reading, SpanScanner spans) {
    this.tokens = tokens;
    this.reading = reading;
    this.spans = spans;
  }

  boolean isOpen() {
    return lineEnd != null;
  }

  void start(Cursor cursor) {
    indentation = cursor.afterRun(' ', 0);
    cursor.skip(indentation);
    Lead lead = Lead.at(cursor, reading.dialect);
    if (indentation > 0 && !lead.isText()) {
      reading.faults.indentedDirective(cursor.look(lead.length()), lead.directive());
    }
    scan(cursor, lead);
  }

  /**
   * Takes a line that starts no other block, and returns true, if it goes on with the paragraph.
   */
  boolean takes(Cursor cursor) {
    if (lineEnd == null || cursor.seesNothing() || cursor.afterRun(' ', 0) != indentation) {
      return false;
    }
    cursor.skip(indentation);
    if (reading.dialect.showsLineBreaks()) {
      tokens.add(LINE_BREAK, lineEnd.through(cursor.look(0)));
    } else if (lineEnd.length() > 0) {
      // With the break hidden, only these blanks keep two words apart.
      tokens.addText(TEXT, lineEnd);
    } else if (endsInWord && Cursor.isCased(cursor.peek(0))) {
      reading.faults.joinedWords(lineEnd);
    }
    scan(cursor, Lead.at(cursor, reading.dialect));
    return true;
  }

  void end() {
    if (lineEnd != null) {
      spans.end();
      lineEnd = null;
    }
  }

  private void scan(Cursor cursor, Lead lead) {
    if (cursor.peek(0) == '\t') {
      reading.faults.leadingTab(cursor.look(1));
    } else if (cursor.peek(0) == NO_BREAK_SPACE) {
      reading.faults.leadingNoBreakSpace(cursor.look(1));
    } else if (lead.isText() && lead.length() > 0) {
      reading.faults.markerWithoutSpace(cursor.look(lead.length()));
    }
    int last = cursor.peek(cursor.remaining() - 1);
    endsInWord = Cursor.isCased(last) || Cursor.isPunctuation(last);
    spans.scan(cursor);
    lineEnd = cursor.take(cursor.remaining());
  }
}
