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
  private final SectionStack sections;
  private final MarkupDiagnostics diagnostics;
  private final Names names = new Names();

  SpanScanner(
      Source source, Dialect dialect, SectionStack sections, MarkupDiagnostics diagnostics) {
    this.source = source;
    this.dialect = dialect;
    this.sections = sections;
    this.diagnostics = diagnostics;
  }

  /** Scans until the line ends or the paragraph is no longer the innermost. */
  void scan(Cursor cursor, OpenParagraph paragraph) {
    while (!cursor.atEnd() && paragraph.equals(sections.paragraph())) {
      if (paragraph.isInCode()) {
        scanCode(cursor, paragraph);
      } else {
        scanTextOrDelimiter(cursor, paragraph);
      }
    }
  }

  private void scanTextOrDelimiter(Cursor cursor, OpenParagraph paragraph) {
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

  private void scanBackslash(Cursor cursor, OpenParagraph paragraph) {
    int nameEnd = cursor.afterName(1);
    int bracket = cursor.peek(nameEnd);
    if (nameEnd > 1 && (bracket == '{' || (bracket == '<' && dialect.hasExtensions()))) {
      openTag(cursor.take(nameEnd + 1), bracket == '{' ? '}' : '>', paragraph);
    } else if (cursor.remaining() == 1) {
      paragraph.text().addFinalBackslash(cursor.take(1));
    } else if (Character.isLetterOrDigit(cursor.peekCodePoint(1))) {
      diagnostics.backslashBeforeWord(cursor.look(nameEnd));
      paragraph.text().add(cursor.take(nameEnd));
    } else {
      paragraph.add(ESCAPE, cursor.take(1 + Character.charCount(cursor.peekCodePoint(1))));
    }
  }

  private void openTag(SourceSpan opener, char closer, OpenParagraph paragraph) {
    String name = names.at(opener.first(), opener.start() + 1, opener.end() - 1);
    if (!diagnostics.allowsNesting(paragraph.depth(), opener)) {
      paragraph.text().add(opener);
      if (closer == '}') {
        paragraph.innermost().countBrace('{');
        diagnostics.filter().expectStray(Code.UNESCAPED_BRACE);
      }
    } else if (dialect.isSubdocument(name)) {
      sections.openSubdocument(paragraph, opener, closer).attach(name);
    } else {
      paragraph.openSpan(opener, closer).attach(name);
    }
  }

  private void scanBraceOrAngle(Cursor cursor, OpenParagraph paragraph) {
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
        diagnostics.unescapedBrace(delimiter, (char) c);
      }
    }
  }

  private void scanLinkDelimiter(Cursor cursor, OpenParagraph paragraph) {
    int c = cursor.peek(0);
    SourceSpan delimiter = cursor.take(1);
    InlineScope scope = paragraph.innermost();
    LinkMatcher.Link link = scope.openLink();
    if (c == '[' && link == null) {
      scope.setOpenLink(paragraph.links().open(paragraph.add(TEXT, delimiter)));
    } else if (c == '|' && link != null && !link.hasBar()) {
      link.setBar(paragraph.add(TEXT, delimiter));
    } else if (c == ']' && link != null) {
      scope.setOpenLink(null);
      paragraph.links().close(link, paragraph.add(TEXT, delimiter));
      scanDefinition(cursor, link.opener(), paragraph);
    } else {
      paragraph.text().add(delimiter);
      if (c == ']') {
        scope.markUnmatchedBracket();
      }
    }
  }

  /** A link that starts its line is a definition if only a URL follows it. */
  private void scanDefinition(Cursor cursor, SourceSpan linkOpener, OpenParagraph paragraph) {
    boolean isDefinition =
        paragraph.startsLine(linkOpener)
            && linkOpener.first().number() == cursor.line().number()
            && LineKind.isOnlyUrlLeft(cursor);
    if (isDefinition && paragraph.isOnFirstLine()) {
      cursor.skipSpaces();
      paragraph.endAsLinkDefinition(cursor.take(cursor.remaining()));
      sections.dropParagraph();
    } else if (isDefinition) {
      diagnostics.blockInParagraph("a link definition", linkOpener);
    }
  }

  private void scanOpeningBacktick(Cursor cursor, OpenParagraph paragraph) {
    SourceSpan backtick = cursor.take(1);
    if (hasBacktickAhead(cursor, paragraph)) {
      paragraph.toggleCode(backtick);
    } else {
      diagnostics.unclosedBacktick(backtick);
      paragraph.text().add(backtick);
    }
  }

  private void scanCode(Cursor cursor, OpenParagraph paragraph) {
    cursor.skip(cursor.distanceToAny(BACKTICK, 0));
    if (!cursor.atEnd()) {
      paragraph.toggleCode(cursor.take(1));
    }
  }

  /** No line is searched twice: a failed search saw no backtick that could start another. */
  private boolean hasBacktickAhead(Cursor cursor, OpenParagraph paragraph) {
    Cursor ahead = cursor;
    while (ahead.distanceToAny(BACKTICK, 0) == ahead.remaining()) {
      Line next = ahead.reachesLineEnd() ? source.lineAfter(ahead.line()) : null;
      if (next == null) {
        return false;
      }
      ahead = new Cursor(next);
      LineKind lineKind = LineKind.at(ahead, dialect);
      if (ahead.atEnd()
          || !Continuation.of(ahead, lineKind, sections.innermost(), paragraph).joins()) {
        return false;
      }
    }
    return true;
  }
}
