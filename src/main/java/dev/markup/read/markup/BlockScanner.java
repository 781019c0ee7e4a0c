package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.BULLET;
import static dev.markup.read.markup.MarkupParser.DIVIDER;
import static dev.markup.read.markup.MarkupParser.MODE_LINE;
import static dev.markup.read.markup.MarkupParser.ORDINAL;
import static dev.markup.read.markup.MarkupParser.RAW_TEXT;
import static dev.markup.read.markup.MarkupParser.SECTION_CLOSE;
import static dev.markup.read.markup.MarkupParser.SECTION_OPEN;
import static dev.markup.read.markup.MarkupParser.TEXT;
import static dev.markup.read.markup.MarkupParser.VERBATIM_LINE;

import dev.markup.diagnostic.Code;
import dev.markup.read.TokenQueue;
import dev.markup.source.Edition;
import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;

/**
 * Scans the start of a block: finds the section that a line's indentation puts it in, and emits the
 * block's opening tokens. The rest of the line is paragraph text or an item's content.
 */
final class BlockScanner {
  private final Source source;
  private final Dialect dialect;
  private final SectionStack sections;
  private final TokenQueue tokens;
  private final MarkupDiagnostics diagnostics;
  private final PartReader parts;
  private final TableScanner tables;
  private final Lookalikes lookalikes;

  BlockScanner(LexerContext context, PartReader parts, TableScanner tables, Lookalikes lookalikes) {
    this.source = context.source();
    this.dialect = context.dialect();
    this.sections = context.sections();
    this.tokens = context.tokens();
    this.diagnostics = context.diagnostics();
    this.parts = parts;
    this.tables = tables;
    this.lookalikes = lookalikes;
  }

  /** Scans a line if it belongs to an open fence, and returns whether it does. */
  boolean continueFence(Cursor cursor) {
    Section fence = sections.innermost();
    int pastBase = cursor.atEnd() ? 0 : cursor.indentation() - fence.base();
    if (fence.kind() != Section.Kind.FENCED) {
      return false;
    } else if (pastBase < 0) {
      sections.closeInnermost();
    } else if (pastBase < Syntax.VERBATIM_INDENT && fence.isClosedBy(cursor)) {
      sections.close(cursor.take(cursor.remaining()));
    } else {
      tokens.addPadded(VERBATIM_LINE, cursor.take(cursor.remaining()), pastBase);
    }
    return pastBase >= 0;
  }

  /** Starts a block, or continues verbatim text. No paragraph may be open. */
  void startAtLineStart(Cursor cursor, boolean afterBlank) {
    LineStart start = LineStart.at(cursor, dialect);
    boolean isDivider = afterBlank && isDivider(cursor, start);
    Section section = sections.innermost();
    while (!(isDivider
        ? section.containsDivider(cursor)
        : section.contains(cursor, start.kind()))) {
      sections.closeInnermost();
      section = sections.innermost();
    }
    if (sections.isAtTopLevel()) {
      source.startBlock(cursor.line());
      diagnostics.filter().startTopLevelBlock();
    }
    diagnostics.filter().startParagraph();
    if (isDivider) {
      addFirstToken(cursor, start);
    } else {
      startInSection(section, cursor, start);
    }
  }

  /** Starts a block after an item marker or a sub-document opener, as if at the base column. */
  void startAfterOpener(Cursor cursor) {
    cursor.skipSpaces();
    if (cursor.peek(0) == sections.innermost().closer()) {
      sections.closeSubdocument(cursor.take(1));
    } else if (!cursor.atEnd()) {
      startAtBase(cursor, LineStart.at(cursor, dialect));
    }
  }

  private void startInSection(Section section, Cursor cursor, LineStart start) {
    int pastBase = cursor.indentation() - section.base();
    if (section.kind() == Section.Kind.VERBATIM) {
      tokens.addPadded(VERBATIM_LINE, cursor.take(cursor.remaining()), pastBase);
    } else if (section.kind() == Section.Kind.LIST) {
      startMarked(Section.Kind.ITEM, cursor, start);
    } else if (section.kind() == Section.Kind.TABLE) {
      tables.continueTable(cursor, start);
    } else if (pastBase >= Syntax.VERBATIM_INDENT) {
      sections.indent(Section.Kind.VERBATIM, Syntax.VERBATIM_INDENT, cursor.look(0), start);
      startInSection(sections.innermost(), cursor, start);
    } else if (cursor.peek(0) == section.closer()) {
      sections.closeSubdocument(cursor.take(1));
    } else {
      lookalikes.checkNoBreakSpace(cursor);
      if (pastBase == Syntax.SECTION_INDENT
          && diagnostics.allowsNesting(section.depth(), cursor.look(1))) {
        startIndented(cursor, start);
      } else if (pastBase == 1) {
        lookalikes.indentedByOne(cursor.look(1), start.kind().startsList());
        // The warning above already covers a marker, so don't report it twice.
        startAtBase(cursor, start.kind().startsList() ? LineStart.TEXT : start);
      } else {
        startAtBase(cursor, start);
      }
    }
  }

  private void startIndented(Cursor cursor, LineStart start) {
    if (start.kind().isMarker()) {
      sections.indent(Section.Kind.LIST, Syntax.SECTION_INDENT, cursor.look(1), start);
      startMarked(Section.Kind.ITEM, cursor, start);
    } else {
      Section.Kind kind =
          start.kind() == LineKind.TERM ? Section.Kind.DEFINITIONS : Section.Kind.QUOTE;
      sections.indent(kind, Syntax.SECTION_INDENT, cursor.look(0), start);
      startAtBase(cursor, start);
    }
  }

  /** The content's base is one space past the marker. */
  private void startMarked(Section.Kind kind, Cursor cursor, LineStart start) {
    int width = cursor.trimmed(start.length()) + 1;
    sections.indent(kind, width, addFirstToken(cursor, start), start);
  }

  private void startAtBase(Cursor cursor, LineStart start) {
    Section section = sections.innermost();
    if (section.isClosedBy(cursor)) {
      sections.close(cursor.take(cursor.remaining()));
    } else if (isAllowed(start, section, cursor)) {
      startBlock(cursor, start, section);
    } else {
      lookalikes.checkFirstLine(cursor, start);
      sections.startParagraph(OpenParagraph.plain(section, cursor.look(0), tokens, diagnostics));
    }
  }

  private boolean isAllowed(LineStart start, Section section, Cursor cursor) {
    return switch (start.kind()) {
      case HEADING, FENCE, RAW_LINE, WHOLE_LINE -> true;
      case TERM -> section.kind() == Section.Kind.DEFINITIONS;
      case SECTION_OPEN, LINE_SECTION, ROW, MARKER -> allowsSection(cursor, start);
      case MODE_LINE -> sections.isAtTopLevel();
      case BULLET, ORDINAL, BARE_STARS, SECTION_CLOSE, DIVIDER, UNFINISHED, TEXT -> false;
    };
  }

  private void startBlock(Cursor cursor, LineStart start, Section section) {
    switch (start.kind()) {
      case HEADING -> {
        addFirstToken(cursor, start);
        cursor.skipSpaces();
        sections.startParagraph(OpenParagraph.inSection(section, tokens, diagnostics));
      }
      case TERM -> startOneLine(cursor, start, section.depth());
      case LINE_SECTION -> startOneLine(cursor, start, section.depth() + 1);
      case SECTION_OPEN -> sections.open(Section.Kind.TAGGED, addFirstToken(cursor, start), start);
      case FENCE -> sections.open(Section.Kind.FENCED, addFirstToken(cursor, start), start);
      case MARKER -> startMarked(Section.Kind.MARKED, cursor, start);
      case ROW -> tables.startTable(cursor, start);
      case RAW_LINE -> scanRawLine(cursor, start);
      case MODE_LINE -> scanModeLine(cursor);
      default -> addFirstToken(cursor, start);
    }
  }

  private SourceSpan addFirstToken(Cursor cursor, LineStart start) {
    SourceSpan token = cursor.take(start.length());
    parts.attachTo(tokens.add(start.spelling().type(), token), start.spelling());
    return token;
  }

  private void startOneLine(Cursor cursor, LineStart start, int depth) {
    addFirstToken(cursor, start);
    SourceSpan closer = cursor.takeFromEnd(start.closerLength());
    cursor.skipSpaces();
    sections.startParagraph(
        OpenParagraph.oneLine(depth, start.pair().closerType(), closer, tokens, diagnostics));
  }

  private void scanRawLine(Cursor cursor, LineStart start) {
    addFirstToken(cursor, start);
    cursor.skipSpaces();
    tokens.add(RAW_TEXT, cursor.take(cursor.trimmed(cursor.remaining() - start.closerLength())));
    cursor.skipSpaces();
    if (start.closerLength() > 0) {
      tokens.add(start.pair().closerType(), cursor.take(cursor.remaining()));
    }
  }

  private void scanModeLine(Cursor cursor) {
    SourceSpan modeLine = cursor.take(cursor.remaining());
    tokens.add(MODE_LINE, modeLine);
    dialect
        .applyModeLine(modeLine.text())
        .forEach(problem -> diagnostics.badModeLine(modeLine, problem));
    source.requireEdition(dialect.edition() == 2 ? Edition.SECOND : Edition.FIRST);
  }

  private boolean allowsSection(Cursor cursor, LineStart start) {
    boolean allowed =
        diagnostics.allowsNesting(sections.innermost().depth(), cursor.look(start.length()));
    if (!allowed && start.kind() == LineKind.SECTION_OPEN) {
      diagnostics.filter().expectStray(Code.STRAY_SECTION_END);
    }
    return allowed;
  }

  private boolean isDivider(Cursor cursor, LineStart start) {
    if (start.kind() != LineKind.DIVIDER) {
      return false;
    }
    Line next = source.lineAfter(cursor.line());
    return next == null || Syntax.isBlank(next);
  }
}
