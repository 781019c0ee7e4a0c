package dev.markup.read.structured;

import static dev.markup.read.structured.StructuredParser.BLANK;

import dev.markup.read.LineLexer;
import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/**
 * Produces the tokens of StructuredParser.g4. A line's indentation may close scopes on the {@link
 * ScopeStack}, and the innermost remaining scope decides which scanner runs next.
 *
 * <p>Nothing here recurses. Unclosed scopes are closed, so the parser sees a well-formed stream for
 * any input.
 */
final class StructuredLexer extends LineLexer {
  private final Source source;
  private final StructuredDiagnostics diagnostics;
  private final ScopeStack scopes;
  private final TextScanner text;
  private final ArgumentScanner arguments;
  private final CollectionScanner collections;

  /** The first of the preceding blank lines. The next line decides which block they are in. */
  private @Nullable SourceSpan blank;

  /** Whether the line above ends in a backslash. */
  private boolean isContinued;

  StructuredLexer(Source source, int depthLimit) {
    super(source);
    this.source = source;
    diagnostics = new StructuredDiagnostics(source.diagnostics(), depthLimit);
    scopes = new ScopeStack(tokens(), diagnostics, depthLimit);
    text = new TextScanner(tokens(), scopes, diagnostics);
    arguments = new ArgumentScanner(tokens(), scopes, diagnostics);
    collections = new CollectionScanner(tokens(), scopes, diagnostics);
  }

  @Override
  protected void scan(Line line) {
    for (Cursor cursor = Cursor.of(line); cursor != null; cursor = cursor.next()) {
      if (!cursor.atEnd()) {
        startLine(cursor);
        scanLine(cursor);
      } else {
        scanBlankLine(cursor);
      }
      if (cursor.endsParagraph()) {
        scanBlankLine(cursor);
      }
    }
  }

  /** A command is known to be a block only at its last argument, and text can span lines. */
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

  private void scanBlankLine(Cursor cursor) {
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
    if (blank != null && scopes.top().allowsBlocks()) {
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
    diagnostics.startBlock();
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
      scopes.gapHasContinuation = true;
      cursor.skip(cursor.remaining());
    } else if (!arguments.scan(cursor)) {
      text.scan(cursor);
    }
  }
}
