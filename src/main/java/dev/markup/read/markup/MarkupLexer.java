package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.BLANK;

import dev.markup.options.ReadOptions;
import dev.markup.read.LineLexer;
import dev.markup.source.Line;
import dev.markup.source.Source;

/**
 * Makes the tokens of MarkupParser.g4. A line is blank, goes on with the open paragraph ({@link
 * Continuation}), or starts a block ({@link BlockScanner}); what is left of it is paragraph text
 * ({@link SpanScanner}).
 *
 * <p>Nothing here recurses. What is open stands in {@link Sections}, and whatever the writer leaves
 * open is reported and closed, so the parser sees a well-formed stream for any input.
 */
final class MarkupLexer extends LineLexer {
  private final Source source;
  private final Dialect dialect;
  private final Faults faults;
  private final Sections sections;
  private final BlockScanner blocks;
  private final SpanScanner spans;
  private boolean afterBlank;

  MarkupLexer(Source source, ReadOptions options) {
    super(source);
    this.source = source;
    dialect = new Dialect(options);
    faults = new Faults(source.diagnostics(), options.limits().maxDepth());
    sections = new Sections(tokens(), faults);
    blocks = new BlockScanner(source, dialect, sections, tokens(), faults);
    spans = new SpanScanner(source, dialect, sections, faults);
  }

  @Override
  protected void scan(Line line) {
    Cursor cursor = new Cursor(line);
    boolean isBlank = cursor.atEnd();
    if (isBlank) {
      scanBlank(cursor);
    } else {
      if (!continueParagraph(cursor)) {
        blocks.startAtLineStart(cursor, afterBlank || line.number() == 1);
      }
      scanText(cursor);
    }
    afterBlank = isBlank;
  }

  /** Whether a bracket is a link is known only at its paragraph's end. */
  @Override
  protected boolean isUndecided() {
    return sections.isInsideParagraph();
  }

  @Override
  protected void scanEnd() {
    sections.closeAll();
  }

  private void scanBlank(Cursor cursor) {
    sections.endParagraph();
    if (!afterBlank) {
      tokens().addSeparator(BLANK, cursor.look(0));
    }
    if (sections.isAtTopLevel()) {
      source.startBlock(cursor.line());
    }
  }

  /** Returns whether the line goes on with an open paragraph. If not, none is open any longer. */
  private boolean continueParagraph(Cursor cursor) {
    Paragraph paragraph = sections.paragraph();
    if (paragraph == null) {
      return false;
    }
    Lead lead = Lead.at(cursor, dialect);
    Continuation continuation = Continuation.of(cursor, lead, sections.innermost(), paragraph);
    continuation.reportDoubts(cursor, lead, faults);
    if (!continuation.joins()) {
      sections.endParagraph();
    } else if (paragraph.isEndedBy(cursor.peek(0))) {
      sections.closeSubdocument(cursor.take(1));
    } else {
      paragraph.join(cursor.look(0), continuation == Continuation.AT_BASE);
    }
    return continuation.joins();
  }

  /** Scans the rest of a line. Each marker or sub-document on it leaves a block to start. */
  private void scanText(Cursor cursor) {
    while (!cursor.atEnd()) {
      Paragraph paragraph = sections.paragraph();
      if (paragraph == null) {
        blocks.startAfterOpener(cursor);
      } else {
        spans.scan(cursor, paragraph);
      }
    }
    if (!cursor.reachesLineEnd()) {
      sections.endOneLineBlock();
    }
  }
}
