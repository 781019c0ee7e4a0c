package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.BLANK;

import dev.markup.options.ReadOptions;
import dev.markup.read.LineLexer;
import dev.markup.source.Line;
import dev.markup.source.Source;

/**
 * Produces the tokens of MarkupParser.g4. A line is blank, continues the open paragraph ({@link
 * Continuation}) or starts a block ({@link BlockScanner}); the rest of it is paragraph text ({@link
 * SpanScanner}).
 *
 * <p>Nothing here recurses. Open constructs are kept in {@link SectionStack}, and whatever the
 * author leaves open is reported and closed, so the parser sees a well-formed stream for any input.
 */
final class MarkupLexer extends LineLexer {
  private final Source source;
  private final Dialect dialect;
  private final MarkupDiagnostics diagnostics;
  private final SectionStack sections;
  private final BlockScanner blocks;
  private final SpanScanner spans;
  private final TableScanner tables;
  private final Lookalikes lookalikes;
  private boolean afterBlank;

  MarkupLexer(Source source, ReadOptions options) {
    super(source);
    this.source = source;
    dialect = new Dialect(options);
    diagnostics = new MarkupDiagnostics(source.diagnostics(), options.limits().maxDepth());
    sections = new SectionStack(tokens(), diagnostics);
    LexerContext context = new LexerContext(source, dialect, sections, tokens(), diagnostics);
    PartReader parts = new PartReader(dialect, diagnostics);
    tables = new TableScanner(context);
    lookalikes = new Lookalikes(context);
    blocks = new BlockScanner(context, parts, tables, lookalikes);
    spans = new SpanScanner(context, parts, tables, lookalikes);
  }

  @Override
  protected void scan(Line line) {
    Cursor cursor = new Cursor(line);
    boolean isBlank = cursor.atEnd();
    if (blocks.continueFence(cursor)) {
      afterBlank = false;
      return;
    } else if (isBlank) {
      scanBlank(cursor);
    } else {
      if (!continueParagraph(cursor)) {
        blocks.startAtLineStart(cursor, afterBlank || line.number() == 1);
      }
      scanText(cursor);
    }
    afterBlank = isBlank;
  }

  /** Whether a bracket starts a link is known only at the end of its paragraph. */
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
    if (sections.innermost().kind() == Section.Kind.TABLE) {
      sections.closeInnermost();
    }
    if (!afterBlank) {
      tokens().addSeparator(BLANK, cursor.look(0));
    }
    if (sections.isAtTopLevel()) {
      source.startBlock(cursor.line());
    }
  }

  /** Returns whether the line continues the open paragraph. If not, that paragraph is ended. */
  private boolean continueParagraph(Cursor cursor) {
    OpenParagraph paragraph = sections.paragraph();
    if (paragraph == null) {
      return false;
    }
    LineStart start = LineStart.at(cursor, dialect);
    Continuation continuation =
        Continuation.of(cursor, start.kind(), sections.innermost(), paragraph);
    lookalikes.checkLaterLine(cursor, start, continuation);
    if (!continuation.joins()) {
      sections.endParagraph();
    } else if (paragraph.isEndedBy(cursor.peek(0))) {
      sections.closeSubdocument(cursor.take(1));
    } else {
      paragraph.join(cursor.look(0), continuation == Continuation.AT_BASE);
    }
    return continuation.joins();
  }

  /** Scans the rest of a line. A new block starts after each marker or sub-document opener. */
  private void scanText(Cursor cursor) {
    while (!cursor.atEnd()) {
      OpenParagraph paragraph = sections.paragraph();
      if (paragraph == null) {
        blocks.startAfterOpener(cursor);
      } else {
        spans.scan(cursor, paragraph);
      }
    }
    if (!cursor.reachesLineEnd()) {
      sections.endOneLineBlock();
      tables.endRow();
    }
  }
}
