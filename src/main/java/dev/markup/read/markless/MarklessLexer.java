package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.BLANK;

import dev.markup.read.LineLexer;
import dev.markup.source.Line;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the tokens of MarklessParser.g4. The prefixes of the open {@link Containers} are taken off
 * each line. What is left goes on with a {@link CodeBlock} or a {@link Paragraph}, or else starts
 * blocks ({@link BlockScanner}).
 *
 * <p>Nothing here recurses but an include. Whatever the writer leaves open is closed or stays text,
 * so the parser sees a well-formed stream for any input.
 */
final class MarklessLexer extends LineLexer {
  private final Reading reading;
  private final Containers containers;
  private final CodeBlock code;
  private final Paragraph paragraph;
  private final BlockScanner blocks;

  /** The lines so far that end in a backslash, and wait for the one that does not. */
  private final List<Line> joined = new ArrayList<>();

  private boolean afterBlank;

  /** The indentation of the item that the last blank lines ended, or 0. */
  private int endedItem;

  MarklessLexer(Reading reading) {
    super(reading.source);
    this.reading = reading;
    containers = new Containers(tokens(), reading);
    code = new CodeBlock(tokens(), containers, reading.faults);
    SpanScanner spans = new SpanScanner(tokens(), reading, containers);
    paragraph = new Paragraph(tokens(), reading, spans);
    blocks = new BlockScanner(tokens(), reading, containers, spans, paragraph, code);
  }

  @Override
  protected void scan(Line line) {
    if (code.takes(line)) {
      return;
    }
    boolean goesOn = Cursor.goesOn(line);
    if (joined.isEmpty() && !goesOn) {
      scanLine(Cursor.of(line), line);
      return;
    }
    joined.add(line);
    if (!goesOn) {
      scanJoined();
    }
  }

  /** Whether an opener is text is known only at its paragraph's end. */
  @Override
  protected boolean isUndecided() {
    return paragraph.isOpen();
  }

  @Override
  protected void scanEnd() {
    if (!joined.isEmpty()) {
      scanJoined();
    }
    code.endWithFile();
    paragraph.end();
    containers.closeFrom(0, Directive.PARAGRAPH);
  }

  private void scanJoined() {
    scanLine(Cursor.joining(joined), joined.get(0));
    joined.clear();
  }

  private void scanLine(Cursor cursor, Line first) {
    int level = containers.skipPrefixes(cursor);
    Lead lead = Lead.at(cursor, reading.dialect);
    boolean isComment = lead.directive() == Directive.COMMENT;
    if (!isComment) {
      if (level == containers.count() && lead.isText() && paragraph.takes(cursor)) {
        return;
      }
      paragraph.end();
      noteBlankness(cursor, level);
      containers.closeFrom(level, lead.directive());
    }
    if (containers.isAtTopLevel() && !paragraph.isOpen()) {
      reading.source.startBlock(first);
    }
    if (!isComment) {
      startBlocks(cursor);
    }
  }

  private void noteBlankness(Cursor cursor, int level) {
    if (cursor.seesNothing()) {
      endedItem = Math.max(endedItem, containers.indentationOfItem(level));
      return;
    }
    if (endedItem > 0 && cursor.afterRun(' ', 0) == endedItem) {
      reading.faults.outsideItem(cursor.look(endedItem));
    }
    endedItem = 0;
  }

  private void startBlocks(Cursor cursor) {
    boolean isBlank = cursor.seesNothing();
    if (!isBlank) {
      blocks.start(cursor);
    } else if (!afterBlank) {
      tokens().addSeparator(BLANK, cursor.look(0));
    }
    afterBlank = isBlank;
  }
}
