package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.ESCAPE;
import static dev.markup.read.markup.MarkupParser.TEXT;

import dev.markup.diagnostic.Code;
import dev.markup.read.Names;
import dev.markup.source.Line;
import dev.markup.source.Source;
import dev.markup.source.SourceSpan;

/** Scans the text of a paragraph for tags, escapes, links and backticks. */
final class SpanScanner {
  private static final boolean[] BACKTICK = Cursor.marking("`");

  private final Source source;
  private final Dialect dialect;
  private final Sections sections;
  private final Faults faults;
  private final Names names = new Names();

  SpanScanner(Source source, Dialect dialect, Sections sections, Faults faults) {
    this.source = source;
    this.dialect = dialect;
    this.sections = sections;
    this.faults = faults;
  }

  /** Scans for as long as the line lasts and the paragraph is the innermost. */
  void scan(Cursor cursor, Paragraph paragraph) {
    while (!cursor.atEnd() && paragraph.equals(sections.paragraph())) {
      if (paragraph.isInCode()) {
        scanCode(cursor, paragraph);
      } else {
        scanTextOrDelimiter(cursor, paragraph);
      }
    }
  }

  private void scanTextOrDelimiter(Cursor cursor, Paragraph paragraph) {
    int textLength = cursor.distanceToAny(dialect.delimiters(), 0);
    if (textLength > 0) {
      paragraph.text().add(cursor.take(textLength));
    }
    switch (cursor.peek(0)) {
      case Cursor.PAST_THE_END -> {}
      case '\\' -> scanBackslash(cursor, paragraph);
      case '[', '|', ']' -> scanLinkDelimiter(cursor, paragraph);
      case '`' -> scanOpeningBacktick(cursor, paragraph);
      default -> scanBraceOrAngle(cursor, paragraph);
    }
  }

  private void scanBackslash(Cursor cursor, Paragraph paragraph) {
    int nameEnd = cursor.afterName(1);
    int bracket = cursor.peek(nameEnd);
    if (nameEnd > 1 && (bracket == '{' || (bracket == '<' && dialect.hasExtensions()))) {
      openTag(cursor.take(nameEnd + 1), bracket == '{' ? '}' : '>', paragraph);
    } else if (cursor.remaining() == 1) {
      paragraph.text().addFinalBackslash(cursor.take(1));
    } else if (Character.isLetterOrDigit(cursor.peekCodePoint(1))) {
      faults.backslashBeforeWord(cursor.look(nameEnd));
      paragraph.text().add(cursor.take(nameEnd));
    } else {
      paragraph.add(ESCAPE, cursor.take(1 + Character.charCount(cursor.peekCodePoint(1))));
    }
  }

  private void openTag(SourceSpan opener, char closer, Paragraph paragraph) {
    String name = names.at(opener.first(), opener.start() + 1, opener.end() - 1);
    if (!faults.allowsNesting(paragraph.depth(), opener)) {
      paragraph.text().add(opener);
      if (closer == '}') {
        paragraph.innermost().countBrace('{');
        faults.filter().expectStray(Code.UNESCAPED_BRACE);
      }
    } else if (dialect.isSubdocument(name)) {
      sections.openSubdocument(paragraph, opener, closer).attach(name);
    } else {
      paragraph.openSpan(opener, closer).attach(name);
    }
  }

  private void scanBraceOrAngle(Cursor cursor, Paragraph paragraph) {
    int c = cursor.peek(0);
    SourceSpan delimiter = cursor.take(1);
    if (paragraph.isEndedBy(c)) {
      paragraph.text().trimEnd();
      sections.closeSubdocument(delimiter);
    } else if (paragraph.innermost().isClosedBy(c)) {
      paragraph.closeSpan(delimiter);
    } else {
      paragraph.text().add(delimiter);
      if (c != '>') {
        paragraph.innermost().countBrace(c);
        faults.unescapedBrace(delimiter, (char) c);
      }
    }
  }

  private void scanLinkDelimiter(Cursor cursor, Paragraph paragraph) {
    int c = cursor.peek(0);
    SourceSpan delimiter = cursor.take(1);
    Span span = paragraph.innermost();
    Links.Link link = span.openLink();
    if (c == '[' && link == null) {
      span.setOpenLink(paragraph.links().open(paragraph.add(TEXT, delimiter)));
    } else if (c == '|' && link != null && !link.hasBar()) {
      link.setBar(paragraph.add(TEXT, delimiter));
    } else if (c == ']' && link != null) {
      span.setOpenLink(null);
      paragraph.links().close(link, paragraph.add(TEXT, delimiter));
      scanDefinition(cursor, link.opener(), paragraph);
    } else {
      paragraph.text().add(delimiter);
      if (c == ']') {
        span.noteLoneBracket();
      }
    }
  }

  /** A link that starts its line is a definition if only a URL follows it there. */
  private void scanDefinition(Cursor cursor, SourceSpan linkOpener, Paragraph paragraph) {
    boolean isDefinition =
        paragraph.startsLine(linkOpener)
            && linkOpener.first().number() == cursor.line().number()
            && Lead.seesOnlyUrl(cursor);
    if (isDefinition && paragraph.isOnFirstLine()) {
      cursor.skipSpaces();
      paragraph.endAsLinkDefinition(cursor.take(cursor.remaining()));
      sections.dropParagraph();
    } else if (isDefinition) {
      faults.blockInParagraph("a link definition", linkOpener);
    }
  }

  private void scanOpeningBacktick(Cursor cursor, Paragraph paragraph) {
    SourceSpan backtick = cursor.take(1);
    if (hasBacktickAhead(cursor, paragraph)) {
      paragraph.toggleCode(backtick);
    } else {
      faults.unclosedBacktick(backtick);
      paragraph.text().add(backtick);
    }
  }

  private void scanCode(Cursor cursor, Paragraph paragraph) {
    cursor.skip(cursor.distanceToAny(BACKTICK, 0));
    if (!cursor.atEnd()) {
      paragraph.toggleCode(cursor.take(1));
    }
  }

  /** No line is searched twice: a search that fails has passed no backtick to start another. */
  private boolean hasBacktickAhead(Cursor cursor, Paragraph paragraph) {
    Cursor ahead = cursor;
    while (ahead.distanceToAny(BACKTICK, 0) == ahead.remaining()) {
      Line next = ahead.reachesLineEnd() ? source.lineAfter(ahead.line()) : null;
      if (next == null) {
        return false;
      }
      ahead = new Cursor(next);
      Lead lead = Lead.at(ahead, dialect);
      if (ahead.atEnd() || !Continuation.of(ahead, lead, sections.innermost(), paragraph).joins()) {
        return false;
      }
    }
    return true;
  }
}
