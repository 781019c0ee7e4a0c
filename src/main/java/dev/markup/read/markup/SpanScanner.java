package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.CODE_OPEN;
import static dev.markup.read.markup.MarkupParser.ESCAPE;
import static dev.markup.read.markup.MarkupParser.KEY_START;
import static dev.markup.read.markup.MarkupParser.LINE_BREAK;
import static dev.markup.read.markup.MarkupParser.LINK_CLOSE;
import static dev.markup.read.markup.MarkupParser.LINK_OPEN;
import static dev.markup.read.markup.MarkupParser.MATH_OPEN;
import static dev.markup.read.markup.MarkupParser.SPAN_OPEN;
import static dev.markup.read.markup.MarkupParser.TAG_CLOSE;
import static dev.markup.read.markup.MarkupParser.TEXT;

import dev.markup.grammar.Spelling;
import dev.markup.grammar.TokenMatcher.Match;
import dev.markup.grammar.TokenPart;
import dev.markup.read.SourceToken;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Scans the text of a paragraph. It asks the tokens grammar only where a token could start. */
final class SpanScanner {
  private final LexerContext context;
  private final Dialect dialect;
  private final PartReader parts;
  private final TableScanner tables;
  private final Lookalikes lookalikes;
  private final TagScanner tags;
  private final RawTextScanner rawText;

  SpanScanner(LexerContext context, PartReader parts, TableScanner tables, Lookalikes lookalikes) {
    this.context = context;
    this.dialect = context.dialect();
    this.parts = parts;
    this.tables = tables;
    this.lookalikes = lookalikes;
    this.tags = new TagScanner(context, parts);
    this.rawText = new RawTextScanner(context, parts);
  }

  /** Scans until the line ends or the paragraph is no longer the innermost. */
  void scan(Cursor cursor, OpenParagraph paragraph) {
    while (!cursor.atEnd() && paragraph.equals(context.sections().paragraph())) {
      if (paragraph.isInToken()) {
        paragraph.skipToken(cursor);
      } else {
        scanTextOrToken(cursor, paragraph);
      }
    }
  }

  private void scanTextOrToken(Cursor cursor, OpenParagraph paragraph) {
    Spellings spellings = dialect.spellings();
    boolean isInCell = paragraph.isInCell();
    int textLength = cursor.distanceToAny(isInCell ? tables.delimiters() : spellings.delimiters, 0);
    if (textLength > 0) {
      paragraph.text().add(cursor.take(textLength));
    }
    if (!cursor.atEnd() && !(isInCell && tables.scanSeparator(cursor, paragraph))) {
      scanToken(spellings.match(spellings.inline, cursor, 0), cursor, paragraph);
    }
  }

  private void scanToken(@Nullable Match match, Cursor cursor, OpenParagraph paragraph) {
    if (match == null) {
      scanNoToken(cursor, paragraph);
      return;
    }
    switch (match.spelling().type()) {
      case SPAN_OPEN -> tags.scanOpener(match, cursor, paragraph);
      case TAG_CLOSE -> tags.scanBracket(cursor, paragraph);
      case ESCAPE -> paragraph.add(ESCAPE, cursor.take(match.length()));
      case LINE_BREAK -> scanLineBreak(cursor.take(match.length()), cursor, paragraph);
      case LINK_OPEN, KEY_START, LINK_CLOSE -> scanLinkDelimiter(match, cursor, paragraph);
      case CODE_OPEN, MATH_OPEN -> rawText.scan(match, cursor, paragraph);
      default -> {
        if (!scanAddedToken(match, cursor, paragraph)) {
          Spellings spellings = dialect.spellings();
          scanToken(spellings.match(spellings.builtInInline(), cursor, 0), cursor, paragraph);
        }
      }
    }
  }

  /** Scans a token that an edited grammar adds. Returns false if it means nothing here. */
  private boolean scanAddedToken(Match match, Cursor cursor, OpenParagraph paragraph) {
    Spellings spellings = dialect.spellings();
    Spelling spelling = match.spelling();
    InlineScope scope = paragraph.innermost();
    if (scope.pairs().close(spelling, cursor, paragraph)) {
      return true;
    } else if (spellings.isCloser(spelling) || scope.isClosedBy(cursor.peek(0))) {
      return false;
    } else if (!spelling.isOpener()) {
      parts.attachTo(paragraph.add(spelling.type(), cursor.take(match.length())), spelling);
    } else if (spellings.holdsRawText(spelling)) {
      rawText.scan(match, cursor, paragraph);
    } else if (spelling.isTight() && !PairMatcher.canOpenTightly(cursor, match.length())) {
      return false;
    } else {
      Pair pair = spellings.pairOf(match, cursor);
      SourceToken opener = paragraph.add(TEXT, cursor.take(match.length()));
      parts.attachTo(opener, spelling);
      scope
          .pairs()
          .open(opener, spelling, pair, context.diagnostics().depthLimit() - paragraph.depth());
    }
    return true;
  }

  private void scanNoToken(Cursor cursor, OpenParagraph paragraph) {
    if (cursor.peek(0) == '{' || cursor.peek(0) == paragraph.expectedCloser()) {
      tags.scanBracket(cursor, paragraph);
    } else if (cursor.peek(0) == '\\' && cursor.remaining() > 1) {
      scanBackslash(cursor, paragraph);
    } else {
      paragraph.text().add(cursor.take(Character.charCount(cursor.peekCodePoint(0))));
    }
  }

  /** A backslash before a letter escapes it only if a token starts there. */
  private void scanBackslash(Cursor cursor, OpenParagraph paragraph) {
    Spellings spellings = dialect.spellings();
    int length =
        1 + spellings.partLength(TokenPart.NAME, cursor.line(), cursor.index() + 1, cursor.end());
    if (spellings.match(spellings.inline, cursor, 1) != null
        || spellings.match(spellings.lineStart, cursor, 1) != null) {
      paragraph.add(ESCAPE, cursor.take(1 + Character.charCount(cursor.peekCodePoint(1))));
    } else if (!(cursor.peek(length) == '['
        && dialect.edition() > 1
        && tags.scanWrappedOpener(cursor, paragraph))) {
      lookalikes.strayBackslash(cursor, length);
      boolean hasBadAttributes = dialect.edition() > 1 && cursor.peek(length) == '[';
      paragraph.text().add(cursor.take(hasBadAttributes ? length + 1 : length));
    }
  }

  private static void scanLineBreak(SourceSpan token, Cursor after, OpenParagraph paragraph) {
    if (after.atEnd()) {
      paragraph.text().addFinalBackslash(token);
    } else {
      paragraph.add(LINE_BREAK, token);
    }
  }

  private void scanLinkDelimiter(Match match, Cursor cursor, OpenParagraph paragraph) {
    int type = match.spelling().type();
    SourceSpan delimiter = cursor.take(match.length());
    InlineScope scope = paragraph.innermost();
    LinkMatcher.Link link = scope.openLink();
    if (type == LINK_OPEN && link == null) {
      scope.setOpenLink(paragraph.links().open(paragraph.add(TEXT, delimiter)));
    } else if (type == KEY_START && link != null && !link.hasBar()) {
      scope.pairs().endPartOfLink();
      link.setBar(paragraph.add(TEXT, delimiter));
    } else if (type == LINK_CLOSE && link != null) {
      scope.setOpenLink(null);
      paragraph.links().close(link, paragraph.add(TEXT, delimiter));
      scanDefinition(cursor, link.opener(), paragraph);
    } else {
      paragraph.text().add(delimiter);
      if (type == LINK_CLOSE) {
        scope.markUnmatchedBracket();
      }
    }
  }

  /** A link that starts its line is a definition if only a URL follows it. */
  private void scanDefinition(Cursor cursor, SourceSpan linkOpener, OpenParagraph paragraph) {
    boolean isDefinition =
        paragraph.startsLine(linkOpener)
            && linkOpener.first().number() == cursor.line().number()
            && dialect.spellings().isOnlyUrlLeft(cursor);
    if (isDefinition && paragraph.isOnFirstLine()) {
      cursor.skipSpaces();
      paragraph.endAsLinkDefinition(cursor.take(cursor.remaining()));
      context.sections().dropParagraph();
    } else if (isDefinition) {
      lookalikes.blockInParagraph("a link definition", linkOpener);
    }
  }
}
