package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.ALIGNMENT;
import static dev.markup.read.markless.MarklessParser.ATTRIBUTION;
import static dev.markup.read.markless.MarklessParser.BULLET;
import static dev.markup.read.markless.MarklessParser.HEADER;
import static dev.markup.read.markless.MarklessParser.ORDINAL;
import static dev.markup.read.markless.MarklessParser.QUOTE;
import static dev.markup.read.markless.MarklessParser.RULE;

import dev.markup.read.TokenQueue;

/** Starts the blocks of a line: any containers, and then what stands in them. */
final class BlockScanner {
  private final TokenQueue tokens;
  private final Reading reading;
  private final Containers containers;
  private final SpanScanner spans;
  private final Paragraph paragraph;
  private final CodeBlock code;
  private final EmbedScanner embeds;
  private final Instructions instructions;

  BlockScanner(
      TokenQueue tokens,
      Reading reading,
      Containers containers,
      SpanScanner spans,
      Paragraph paragraph,
      CodeBlock code) {
    this.tokens = tokens;
    this.reading = reading;
    this.containers = containers;
    this.spans = spans;
    this.paragraph = paragraph;
    this.code = code;
    this.embeds = new EmbedScanner(tokens, spans, reading.faults);
    this.instructions = new Instructions(tokens, reading, containers);
  }

  void start(Cursor cursor) {
    boolean holdsBlocks = true;
    while (holdsBlocks && !cursor.seesNothing()) {
      Lead lead = Lead.at(cursor, reading.dialect);
      holdsBlocks =
          switch (lead.directive()) {
            case BLOCKQUOTE -> open(lead, QUOTE, 0, cursor);
            case LEFT_ALIGN, RIGHT_ALIGN, CENTER, JUSTIFY -> open(lead, ALIGNMENT, 0, cursor);
            case ORDERED_LIST -> numberedItem(lead, cursor);
            case UNORDERED_LIST -> open(lead, BULLET, 0, cursor);
            case BLOCKQUOTE_HEADER -> quoteHeader(lead, cursor);
            case COMMENT -> false;
            default -> {
              leaf(lead, cursor);
              yield false;
            }
          };
    }
  }

  /** Returns whether the container was opened. If not, its marker starts a paragraph. */
  private boolean open(Lead lead, int markerType, int column, Cursor cursor) {
    boolean isOpened = containers.open(lead, markerType, column, cursor);
    if (!isOpened) {
      leaf(Lead.TEXT, cursor);
    }
    return isOpened;
  }

  private boolean numberedItem(Lead lead, Cursor cursor) {
    int fractionEnd = cursor.afterDigits(lead.length());
    if (cursor.peek(lead.length() - 1) == '.'
        && fractionEnd > lead.length()
        && cursor.peek(fractionEnd) != '.') {
      reading.faults.decimalAsItem(cursor.look(fractionEnd));
    }
    return open(lead, ORDINAL, 0, cursor);
  }

  /** Returns whether the quote's body starts on the same line. */
  private boolean quoteHeader(Lead lead, Cursor cursor) {
    int start = cursor.index();
    tokens.add(ATTRIBUTION, cursor.take(lead.length()));
    spans.scanToQuote(cursor);
    spans.end();
    reading.followsBlock = true;
    int column = Character.codePointCount(cursor.line(), start, cursor.index());
    return !cursor.seesNothing() && open(Lead.at(cursor, reading.dialect), QUOTE, column, cursor);
  }

  private void leaf(Lead lead, Cursor cursor) {
    if (lead.directive() == Directive.INSTRUCTION && instructions.obey(cursor.copy())) {
      return;
    }
    reading.followsBlock = true;
    switch (lead.directive()) {
      case HEADER -> oneLine(HEADER, lead, cursor);
      case FOOTNOTE -> oneLine(MarklessParser.NOTE_DEFINITION, lead, cursor);
      case HORIZONTAL_RULE -> tokens.add(RULE, cursor.take(lead.length()));
      case CODE_BLOCK -> code.start(lead.length(), cursor);
      default -> {
        if (lead.directive() != Directive.EMBED || !embeds.scan(cursor.copy())) {
          paragraph.start(cursor);
        }
      }
    }
  }

  private void oneLine(int markerType, Lead lead, Cursor cursor) {
    tokens.add(markerType, cursor.take(lead.length()));
    spans.scan(cursor);
    spans.end();
  }
}
