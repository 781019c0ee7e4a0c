package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.BLANK;

import dev.markup.read.LineLexer;
import dev.markup.source.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * Produces the tokens of MarklessParser.g4. Each line first loses the prefixes of the open
 * containers ({@link ContainerStack}). The rest continues a code block ({@link CodeBlockScanner})
 * or a paragraph ({@link ParagraphScanner}), or starts new blocks ({@link BlockScanner}).
 *
 * <p>Only includes recurse. Whatever the author leaves open is closed or stays text, so the parser
 * sees a well-formed stream for any input.
 */
final class MarklessLexer extends LineLexer {
  private final FileContext context;
  private final ContainerStack containers;
  private final CodeBlockScanner code;
  private final ParagraphScanner paragraph;
  private final BlockScanner blocks;

  /** Lines that end in a backslash, buffered until one that does not. */
  private final List<Line> joined = new ArrayList<>();

  private boolean afterBlank;

  /** The indentation of the item that the last blank lines ended, or 0. */
  private int endedItemIndent;

  MarklessLexer(FileContext context) {
    super(context.source);
    this.context = context;
    containers = new ContainerStack(tokens(), context);
    code = new CodeBlockScanner(tokens(), containers, context.diagnostics);
    SpanScanner spans = new SpanScanner(tokens(), context, containers);
    paragraph = new ParagraphScanner(tokens(), context, spans);
    blocks = new BlockScanner(tokens(), context, containers, spans, paragraph, code);
  }

  @Override
  protected void scan(Line line) {
    if (code.tryContinue(line)) {
      return;
    }
    boolean isContinued = Cursor.isContinued(line);
    if (joined.isEmpty() && !isContinued) {
      scanLine(Cursor.of(line), line);
      return;
    }
    joined.add(line);
    if (!isContinued) {
      scanJoined();
    }
  }

  /** Whether an opener is text is known only at the end of its paragraph. */
  @Override
  protected boolean isUndecided() {
    return paragraph.isOpen();
  }

  @Override
  protected void scanEnd() {
    if (!joined.isEmpty()) {
      scanJoined();
    }
    code.endAtEof();
    paragraph.end();
    containers.closeFrom(0, Directive.PARAGRAPH);
  }

  private void scanJoined() {
    scanLine(Cursor.joining(joined), joined.get(0));
    joined.clear();
  }

  private void scanLine(Cursor cursor, Line first) {
    int level = containers.skipPrefixes(cursor, false);
    LineKind lineKind = LineKind.at(cursor, context.dialect);
    boolean isComment = lineKind.directive() == Directive.COMMENT;
    if (!isComment) {
      if (level == containers.count() && lineKind.isText() && paragraph.tryContinue(cursor)) {
        return;
      }
      paragraph.end();
      checkEndedItem(cursor, level);
      containers.closeFrom(level, lineKind.directive());
    }
    if (containers.isAtTopLevel() && !paragraph.isOpen()) {
      context.source.startBlock(first);
    }
    if (!isComment) {
      startBlocks(cursor);
    }
  }

  private void checkEndedItem(Cursor cursor, int level) {
    if (cursor.isRestBlank()) {
      endedItemIndent = Math.max(endedItemIndent, containers.indentationOfItem(level));
      return;
    }
    if (endedItemIndent > 0 && cursor.afterRun(' ', 0) == endedItemIndent) {
      context.diagnostics.outsideItem(cursor.look(endedItemIndent));
    }
    endedItemIndent = 0;
  }

  private void startBlocks(Cursor cursor) {
    boolean isBlank = cursor.isRestBlank();
    if (!isBlank) {
      blocks.start(cursor);
    } else if (!afterBlank) {
      tokens().addSeparator(BLANK, cursor.look(0));
    }
    afterBlank = isBlank;
  }
}
