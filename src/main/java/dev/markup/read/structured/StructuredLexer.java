package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.BLANK;

import dev.markup.read.LineLexer;
import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Makes the tokens of StructuredParser.g4. Each line's indentation may end some {@link Scopes}, and
 * the innermost one that is left says how the next characters are scanned.
 *
 * <p>Nothing here recurses. Whatever the writer leaves open is closed, so the parser sees a
 * well-formed stream for any input.
 */
final class StructuredLexer extends LineLexer {
  private final Source source;
  private final Faults faults;
  private final Scopes scopes;
  private final TextScanner text;
  private final ArgumentScanner arguments;
  private final CollectionScanner collections;

  /** The first of the blank lines above. Only the next line tells which block they are in. */
  private @Nullable SourceSpan blank;

  /** Whether the line above ends in a backslash. */
  private boolean isContinued;

  StructuredLexer(Source source, int depthLimit) {
    super(source);
    this.source = source;
    faults = new Faults(source.diagnostics(), depthLimit);
    scopes = new Scopes(tokens(), faults, depthLimit);
    text = new TextScanner(tokens(), scopes, faults);
    arguments = new ArgumentScanner(tokens(), scopes, faults);
    collections = new CollectionScanner(tokens(), scopes, faults);
  }

  @Override
  protected void scan(Line line) {
    for (Cursor cursor = Cursor.of(line); cursor != null; cursor = cursor.next()) {
      if (!cursor.atEnd()) {
        startLine(cursor);
        scanLine(cursor);
      } else {
        takeBlank(cursor);
      }
      if (cursor.endsParagraph()) {
        takeBlank(cursor);
      }
    }
  }

  /** Whether a command is a block is known only after its other arguments, and words can go on. */
  @Override
  protected boolean isUndecided() {
    return !scopes.isAtTopLevel() || scopes.top().hasContent;
  }

  @Override
  protected void scanEnd() {
    while (!scopes.isAtTopLevel()) {
      scopes.close("the file ends");
    }

    scopes.endParagraph();
  }

  private void takeBlank(Cursor cursor) {
    if (isContinued) {
      isContinued = false;
      scopes.endLine();
    }
    blank = blank == null ? cursor.look(0) : blank;
    if (scopes.isAtTopLevel()) {
      scopes.endParagraph();
      startBlock(cursor);
    }
  }

  private void startLine(Cursor cursor) {
    scopes.indentTo(cursor.indentation());
    collections.endBefore(cursor, blank != null);
    if (blank != null && scopes.top().holdsBlocks()) {
      scopes.endParagraph();
      tokens().addSeparator(BLANK, blank);
    }
    if (!isContinued) {
      arguments.checkLineBelow(cursor, blank != null);
    }
    blank = null;
    isContinued = false;
    if (scopes.isAtTopLevel() && !scopes.top().hasContent) {
      startBlock(cursor);
    }
  }

  private void startBlock(Cursor cursor) {
    source.startBlock(cursor.line());
    faults.startBlock();
  }

  private void scanLine(Cursor cursor) {
    while (!cursor.atEnd()) {
      switch (scopes.top().kind) {
        case RAW, RAW_BLOCK -> arguments.scanRaw(cursor);
        case COLLECTION -> collections.scan(cursor);
        default -> scanText(cursor);
      }
    }
    if (!isContinued) {
      collections.endLine();
      scopes.endLine();
    }
  }

  private void scanText(Cursor cursor) {
    if (cursor.peek(0) == '\\' && cursor.isBlankFrom(1)) {
      isContinued = true;
      scopes.gapHoldsJoint = true;
      cursor.skip(cursor.remaining());
    } else if (!arguments.scan(cursor)) {
      text.scan(cursor);
    }
  }
}
