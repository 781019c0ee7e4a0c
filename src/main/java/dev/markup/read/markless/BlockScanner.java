package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.ALIGNMENT;
import static dev.markup.read.markless.MarklessParser.ATTRIBUTION;
import static dev.markup.read.markless.MarklessParser.BULLET;
import static dev.markup.read.markless.MarklessParser.HEADER;
import static dev.markup.read.markless.MarklessParser.ORDINAL;
import static dev.markup.read.markless.MarklessParser.QUOTE;
import static dev.markup.read.markless.MarklessParser.RULE;

import dev.markup.read.TokenQueue;

/** Scans the blocks that a line starts: any containers, then the leaf block inside them. */
final class BlockScanner {
  private final TokenQueue tokens;
  private final FileContext context;
  private final ContainerStack containers;
  private final SpanScanner spans;
  private final ParagraphScanner paragraph;
  private final CodeBlockScanner code;
  private final EmbedScanner embeds;
  private final InstructionInterpreter instructions;

  BlockScanner(
      TokenQueue tokens,
      FileContext context,
      ContainerStack containers,
      SpanScanner spans,
      ParagraphScanner paragraph,
      CodeBlockScanner code) {
    this.tokens = tokens;
    this.context = context;
    this.containers = containers;
    this.spans = spans;
    this.paragraph = paragraph;
    this.code = code;
    this.embeds = new EmbedScanner(tokens, spans, context.diagnostics);
    this.instructions = new InstructionInterpreter(tokens, context, containers);
  }

  void start(Cursor cursor) {
    boolean inContainer = true;
    while (inContainer && !cursor.isRestBlank()) {
      LineKind lineKind = LineKind.at(cursor, context.dialect);
      inContainer =
          switch (lineKind.directive()) {
            case BLOCKQUOTE -> open(lineKind, QUOTE, 0, cursor);
            case LEFT_ALIGN, RIGHT_ALIGN, CENTER, JUSTIFY -> open(lineKind, ALIGNMENT, 0, cursor);
            case ORDERED_LIST -> numberedItem(lineKind, cursor);
            case UNORDERED_LIST -> open(lineKind, BULLET, 0, cursor);
            case BLOCKQUOTE_HEADER -> quoteHeader(lineKind, cursor);
            case COMMENT -> false;
            default -> {
              leaf(lineKind, cursor);
              yield false;
            }
          };
    }
  }

  /** Returns whether the container was opened. If not, its marker starts a paragraph. */
  private boolean open(LineKind lineKind, int markerType, int column, Cursor cursor) {
    boolean isOpened = containers.open(lineKind, markerType, column, cursor);
    if (!isOpened) {
      leaf(LineKind.TEXT, cursor);
    }
    return isOpened;
  }

  private boolean numberedItem(LineKind lineKind, Cursor cursor) {
    int fractionEnd = cursor.afterDigits(lineKind.markerLength());
    if (cursor.peek(lineKind.markerLength() - 1) == '.'
        && fractionEnd > lineKind.markerLength()
        && cursor.peek(fractionEnd) != '.') {
      context.diagnostics.decimalAsItem(cursor.look(fractionEnd));
    }
    return open(lineKind, ORDINAL, 0, cursor);
  }

  /** Returns whether the quote's body starts on the same line. */
  private boolean quoteHeader(LineKind lineKind, Cursor cursor) {
    int start = cursor.index();
    tokens.add(ATTRIBUTION, cursor.take(lineKind.markerLength()));
    spans.scanToQuote(cursor);
    spans.end();
    context.followsBlock = true;
    int column = Character.codePointCount(cursor.line(), start, cursor.index());
    return !cursor.isRestBlank()
        && open(LineKind.at(cursor, context.dialect), QUOTE, column, cursor);
  }

  private void leaf(LineKind lineKind, Cursor cursor) {
    if (lineKind.directive() == Directive.INSTRUCTION && instructions.execute(cursor.copy())) {
      return;
    }
    context.followsBlock = true;
    switch (lineKind.directive()) {
      case HEADER -> oneLine(HEADER, lineKind, cursor);
      case FOOTNOTE -> oneLine(MarklessParser.NOTE_DEFINITION, lineKind, cursor);
      case HORIZONTAL_RULE -> tokens.add(RULE, cursor.take(lineKind.markerLength()));
      case CODE_BLOCK -> code.start(lineKind.markerLength(), cursor);
      default -> {
        if (lineKind.directive() != Directive.EMBED || !embeds.scan(cursor.copy())) {
          paragraph.start(cursor);
        }
      }
    }
  }

  private void oneLine(int markerType, LineKind lineKind, Cursor cursor) {
    tokens.add(markerType, cursor.take(lineKind.markerLength()));
    spans.scan(cursor);
    spans.end();
  }
}
