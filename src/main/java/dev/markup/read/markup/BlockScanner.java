package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.BULLET;
import static dev.markup.read.markup.MarkupParser.DIVIDER;
import static dev.markup.read.markup.MarkupParser.HEADER;
import static dev.markup.read.markup.MarkupParser.LINE_SECTION_OPEN;
import static dev.markup.read.markup.MarkupParser.MODE_LINE;
import static dev.markup.read.markup.MarkupParser.ORDINAL;
import static dev.markup.read.markup.MarkupParser.SECTION_CLOSE;
import static dev.markup.read.markup.MarkupParser.TERM_CLOSE;
import static dev.markup.read.markup.MarkupParser.TERM_OPEN;
import static dev.markup.read.markup.MarkupParser.VERBATIM_LINE;
import static dev.markup.read.markup.Syntax.SECTION_INDENT;
import static dev.markup.read.markup.Syntax.VERBATIM_INDENT;

import dev.markup.diagnostic.Code;
import dev.markup.read.TokenQueue;
import dev.markup.read.markup.Section.Kind;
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

  BlockScanner(
      Source source,
      Dialect dialect,
      SectionStack sections,
      TokenQueue tokens,
      MarkupDiagnostics diagnostics) {
    this.source = source;
    this.dialect = dialect;
    this.sections = sections;
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  /** Starts a block, or continues verbatim text. No paragraph may be open. */
  void startAtLineStart(Cursor cursor, boolean afterBlank) {
    LineKind lineKind = LineKind.at(cursor, dialect);
    boolean isDivider = afterBlank && isDivider(cursor, lineKind);
    Section section = sections.innermost();
    while (!(isDivider ? section.containsDivider(cursor) : section.contains(cursor, lineKind))) {
      sections.closeInnermost();
      section = sections.innermost();
    }
    if (sections.isAtTopLevel()) {
      source.startBlock(cursor.line());
      diagnostics.filter().startTopLevelBlock();
    }
    diagnostics.filter().startParagraph();
    if (isDivider) {
      tokens.add(DIVIDER, cursor.take(1));
    } else {
      startInSection(section, cursor, lineKind);
    }
  }

  /** Starts a block after an item marker or a sub-document opener, as if at the base column. */
  void startAfterOpener(Cursor cursor) {
    cursor.skipSpaces();
    if (cursor.peek(0) == sections.innermost().closer()) {
      sections.closeSubdocument(cursor.take(1));
    } else if (!cursor.atEnd()) {
      startAtBase(cursor, LineKind.at(cursor, dialect));
    }
  }

  private void startInSection(Section section, Cursor cursor, LineKind lineKind) {
    int pastBase = cursor.indentation() - section.base();
    if (section.kind() == Kind.VERBATIM) {
      tokens.addPadded(VERBATIM_LINE, cursor.take(cursor.remaining()), pastBase);
    } else if (section.kind() == Kind.LIST) {
      startItem(cursor, lineKind);
    } else if (pastBase >= VERBATIM_INDENT) {
      sections.indent(Kind.VERBATIM, VERBATIM_INDENT, cursor.look(0));
      startInSection(sections.innermost(), cursor, lineKind);
    } else if (cursor.peek(0) == section.closer()) {
      sections.closeSubdocument(cursor.take(1));
    } else {
      diagnostics.checkNoBreakSpace(cursor);
      if (pastBase == SECTION_INDENT
          && diagnostics.allowsNesting(section.depth(), cursor.look(1))) {
        startIndented(cursor, lineKind);
      } else if (pastBase == 1) {
        diagnostics.indentedByOne(cursor.look(1), lineKind.startsList());
        // The warning above already covers a marker, so don't report it twice.
        startAtBase(cursor, lineKind.startsList() ? LineKind.TEXT : lineKind);
      } else {
        startAtBase(cursor, lineKind);
      }
    }
  }

  private void startIndented(Cursor cursor, LineKind lineKind) {
    if (lineKind.isMarker()) {
      sections.indent(Kind.LIST, SECTION_INDENT, cursor.look(1));
      startItem(cursor, lineKind);
    } else {
      Kind kind = lineKind == LineKind.TERM ? Kind.DEFINITIONS : Kind.QUOTE;
      sections.indent(kind, SECTION_INDENT, cursor.look(0));
      startAtBase(cursor, lineKind);
    }
  }

  private void startItem(Cursor cursor, LineKind lineKind) {
    SourceSpan marker = cursor.take(1);
    tokens.add(lineKind == LineKind.BULLET ? BULLET : ORDINAL, marker);
    sections.indent(Kind.ITEM, SECTION_INDENT, marker);
  }

  private void startAtBase(Cursor cursor, LineKind lineKind) {
    Section section = sections.innermost();
    if (lineKind == LineKind.HEADING) {
      tokens.add(HEADER, cursor.take(LineKind.countStars(cursor)));
      cursor.skipSpaces();
      sections.startParagraph(OpenParagraph.inSection(section, tokens, diagnostics));
    } else if (lineKind == LineKind.TERM && section.kind() == Kind.DEFINITIONS) {
      tokens.add(TERM_OPEN, cursor.take(1));
      startOneLine(cursor, section.depth(), TERM_CLOSE, 1);
    } else if (lineKind == LineKind.SECTION_OPEN && allowsSection(cursor)) {
      sections.openTagged(cursor.take(cursor.remaining()));
    } else if (lineKind == LineKind.LINE_SECTION && allowsSection(cursor)) {
      tokens.add(LINE_SECTION_OPEN, cursor.take(LineKind.sectionOpenerLength(cursor)));
      startOneLine(cursor, section.depth() + 1, SECTION_CLOSE, Syntax.SECTION_END.length());
    } else if (lineKind == LineKind.SECTION_CLOSE && section.kind() == Kind.TAGGED) {
      sections.closeTagged(cursor.take(cursor.remaining()));
    } else if (lineKind == LineKind.MODE_LINE && sections.isAtTopLevel()) {
      SourceSpan modeLine = cursor.take(cursor.remaining());
      tokens.add(MODE_LINE, modeLine);
      dialect
          .applyModeLine(modeLine.text())
          .forEach(problem -> diagnostics.badModeLine(modeLine, problem));
    } else {
      reportLookalike(cursor, lineKind);
      sections.startParagraph(OpenParagraph.plain(section, cursor.look(0), tokens, diagnostics));
    }
  }

  private void startOneLine(Cursor cursor, int depth, int closerType, int closerLength) {
    SourceSpan closer = cursor.takeFromEnd(closerLength);
    cursor.skipSpaces();
    sections.startParagraph(OpenParagraph.oneLine(depth, closerType, closer, tokens, diagnostics));
  }

  private void reportLookalike(Cursor cursor, LineKind lineKind) {
    switch (lineKind) {
      case BULLET, ORDINAL, TERM -> diagnostics.markerAtBase(cursor.look(1));
      case BARE_STARS -> diagnostics.starsWithoutSpace(cursor.look(LineKind.countStars(cursor)));
      case SECTION_CLOSE -> diagnostics.straySectionEnd(cursor.look(cursor.remaining()));
      case HEADING, SECTION_OPEN, LINE_SECTION, DIVIDER, MODE_LINE, TEXT -> {}
    }
  }

  private boolean allowsSection(Cursor cursor) {
    SourceSpan opener = cursor.look(LineKind.sectionOpenerLength(cursor));
    boolean allowed = diagnostics.allowsNesting(sections.innermost().depth(), opener);
    if (!allowed && opener.length() == cursor.remaining()) {
      diagnostics.filter().expectStray(Code.STRAY_SECTION_END);
    }
    return allowed;
  }

  private boolean isDivider(Cursor cursor, LineKind lineKind) {
    if (lineKind != LineKind.DIVIDER) {
      return false;
    }
    Line next = source.lineAfter(cursor.line());
    return next == null || Syntax.isBlank(next);
  }
}
