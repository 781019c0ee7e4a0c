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
 * Starts blocks: finds the section that a line's indentation puts it in, and emits the tokens that
 * say what it is. What it leaves of the line is a paragraph's text or an item's content.
 */
final class BlockScanner {
  private final Source source;
  private final Dialect dialect;
  private final Sections sections;
  private final TokenQueue tokens;
  private final Faults faults;

  BlockScanner(
      Source source, Dialect dialect, Sections sections, TokenQueue tokens, Faults faults) {
    this.source = source;
    this.dialect = dialect;
    this.sections = sections;
    this.tokens = tokens;
    this.faults = faults;
  }

  /** Starts a block with a line, or goes on with verbatim text. No paragraph is open. */
  void startAtLineStart(Cursor cursor, boolean afterBlank) {
    Lead lead = Lead.at(cursor, dialect);
    boolean isDivider = afterBlank && isDivider(cursor, lead);
    Section section = sections.innermost();
    while (!(isDivider ? section.holdsDivider(cursor) : section.holds(cursor, lead))) {
      sections.closeInnermost();
      section = sections.innermost();
    }
    if (sections.isAtTopLevel()) {
      source.startBlock(cursor.line());
      faults.filter().startTopLevelBlock();
    }
    faults.filter().startParagraph();
    if (isDivider) {
      tokens.add(DIVIDER, cursor.take(1));
    } else {
      startInSection(section, cursor, lead);
    }
  }

  /** Starts a block after an item's marker or a sub-document's opener, which counts as at base. */
  void startAfterOpener(Cursor cursor) {
    cursor.skipSpaces();
    if (cursor.peek(0) == sections.innermost().closer()) {
      sections.closeSubdocument(cursor.take(1));
    } else if (!cursor.atEnd()) {
      startAtBase(cursor, Lead.at(cursor, dialect));
    }
  }

  private void startInSection(Section section, Cursor cursor, Lead lead) {
    int pastBase = cursor.indentation() - section.base();
    if (section.kind() == Kind.VERBATIM) {
      tokens.addPadded(VERBATIM_LINE, cursor.take(cursor.remaining()), pastBase);
    } else if (section.kind() == Kind.LIST) {
      startItem(cursor, lead);
    } else if (pastBase >= VERBATIM_INDENT) {
      sections.indent(Kind.VERBATIM, VERBATIM_INDENT, cursor.look(0));
      startInSection(sections.innermost(), cursor, lead);
    } else if (cursor.peek(0) == section.closer()) {
      sections.closeSubdocument(cursor.take(1));
    } else {
      faults.checkNoBreakSpace(cursor);
      if (pastBase == SECTION_INDENT && faults.allowsNesting(section.depth(), cursor.look(1))) {
        startIndented(cursor, lead);
      } else if (pastBase == 1) {
        faults.indentedByOne(cursor.look(1), lead.startsList());
        // For a marker, the warning above has said all that there is to say.
        startAtBase(cursor, lead.startsList() ? Lead.TEXT : lead);
      } else {
        startAtBase(cursor, lead);
      }
    }
  }

  private void startIndented(Cursor cursor, Lead lead) {
    if (lead.isMarker()) {
      sections.indent(Kind.LIST, SECTION_INDENT, cursor.look(1));
      startItem(cursor, lead);
    } else {
      Kind kind = lead == Lead.TERM ? Kind.DEFINITIONS : Kind.QUOTE;
      sections.indent(kind, SECTION_INDENT, cursor.look(0));
      startAtBase(cursor, lead);
    }
  }

  private void startItem(Cursor cursor, Lead lead) {
    SourceSpan marker = cursor.take(1);
    tokens.add(lead == Lead.BULLET ? BULLET : ORDINAL, marker);
    sections.indent(Kind.ITEM, SECTION_INDENT, marker);
  }

  private void startAtBase(Cursor cursor, Lead lead) {
    Section section = sections.innermost();
    if (lead == Lead.HEADER) {
      tokens.add(HEADER, cursor.take(Lead.countStars(cursor)));
      cursor.skipSpaces();
      sections.startParagraph(Paragraph.inSection(section, tokens, faults));
    } else if (lead == Lead.TERM && section.kind() == Kind.DEFINITIONS) {
      tokens.add(TERM_OPEN, cursor.take(1));
      startOneLine(cursor, section.depth(), TERM_CLOSE, 1);
    } else if (lead == Lead.SECTION_OPEN && allowsSection(cursor)) {
      sections.openTagged(cursor.take(cursor.remaining()));
    } else if (lead == Lead.LINE_SECTION && allowsSection(cursor)) {
      tokens.add(LINE_SECTION_OPEN, cursor.take(Lead.sectionOpenerLength(cursor)));
      startOneLine(cursor, section.depth() + 1, SECTION_CLOSE, Syntax.SECTION_END.length());
    } else if (lead == Lead.SECTION_CLOSE && section.kind() == Kind.TAGGED) {
      sections.closeTagged(cursor.take(cursor.remaining()));
    } else if (lead == Lead.MODE_LINE && sections.isAtTopLevel()) {
      SourceSpan modeLine = cursor.take(cursor.remaining());
      tokens.add(MODE_LINE, modeLine);
      dialect.applyModeLine(modeLine.text()).forEach(flaw -> faults.badModeLine(modeLine, flaw));
    } else {
      reportLookalike(cursor, lead);
      sections.startParagraph(Paragraph.plain(section, cursor.look(0), tokens, faults));
    }
  }

  private void startOneLine(Cursor cursor, int depth, int closerType, int closerLength) {
    SourceSpan closer = cursor.takeFromEnd(closerLength);
    cursor.skipSpaces();
    sections.startParagraph(Paragraph.oneLine(depth, closerType, closer, tokens, faults));
  }

  private void reportLookalike(Cursor cursor, Lead lead) {
    switch (lead) {
      case BULLET, ORDINAL, TERM -> faults.markerAtBase(cursor.look(1));
      case BARE_STARS -> faults.starsWithoutSpace(cursor.look(Lead.countStars(cursor)));
      case SECTION_CLOSE -> faults.straySectionEnd(cursor.look(cursor.remaining()));
      case HEADER, SECTION_OPEN, LINE_SECTION, DIVIDER, MODE_LINE, TEXT -> {}
    }
  }

  private boolean allowsSection(Cursor cursor) {
    SourceSpan opener = cursor.look(Lead.sectionOpenerLength(cursor));
    boolean allowed = faults.allowsNesting(sections.innermost().depth(), opener);
    if (!allowed && opener.length() == cursor.remaining()) {
      faults.filter().expectStray(Code.STRAY_SECTION_END);
    }
    return allowed;
  }

  private boolean isDivider(Cursor cursor, Lead lead) {
    if (lead != Lead.DIVIDER) {
      return false;
    }
    Line next = source.lineAfter(cursor.line());
    return next == null || Syntax.isBlank(next);
  }
}
