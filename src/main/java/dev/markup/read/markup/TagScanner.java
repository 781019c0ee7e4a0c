package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.SPAN_OPEN;

import dev.markup.diagnostic.Code;
import dev.markup.grammar.TokenMatcher.Match;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Opens and closes tags, and counts the braces that belong to none. */
final class TagScanner {
  private static final String OPENING_BRACKETS = "{<([«";
  private static final String CLOSING_BRACKETS = "}>)]»";

  /** An opener whose attributes go on in later lines can be this long. */
  private static final int MAX_WRAPPED_LENGTH = 1000;

  private final LexerContext context;
  private final PartReader parts;
  private final MarkupDiagnostics diagnostics;

  /** The end of the last line where a search failed. One for each line is enough. */
  private long searchedUntil;

  TagScanner(LexerContext context, PartReader parts) {
    this.context = context;
    this.parts = parts;
    this.diagnostics = context.diagnostics();
  }

  /** Returns the mirror image of an opener's last character. */
  static char closerOf(char last) {
    int bracket = OPENING_BRACKETS.indexOf(last);
    return bracket < 0 ? last : CLOSING_BRACKETS.charAt(bracket);
  }

  void scanOpener(Match match, Cursor cursor, OpenParagraph paragraph) {
    SourceSpan opener = cursor.take(match.length());
    open(opener, parts.read(match.spelling(), opener, opener), paragraph);
  }

  /** Scans an opener that filling a paragraph has broken, and returns whether there is one. */
  boolean scanWrappedOpener(Cursor cursor, OpenParagraph paragraph) {
    if (cursor.remaining() > MAX_WRAPPED_LENGTH || cursor.look(0).offset() < searchedUntil) {
      return false;
    }
    List<SourceSpan> lines = new ArrayList<>();
    StringJoiner joined = new StringJoiner(" ");
    for (Cursor line = cursor;
        line != null && joined.length() < MAX_WRAPPED_LENGTH;
        line = context.nextLineOf(paragraph, line)) {
      lines.add(line.look(Math.min(line.remaining(), MAX_WRAPPED_LENGTH)));
      joined.add(lines.get(lines.size() - 1).text());
    }
    Cursor whole = new Cursor(Line.of(joined.toString()));
    Spellings spellings = context.dialect().spellings();
    Match match = spellings.match(spellings.matcherOf(SPAN_OPEN), whole, 0);
    if (match == null) {
      searchedUntil = lines.get(0).endPoint().offset();
      return false;
    }
    SourceSpan opener = cursor.look(0).through(pointAt(match.length(), lines));
    TokenParts found = parts.read(match.spelling(), whole.look(match.length()), opener);
    paragraph.defer(opener, () -> open(opener, found, paragraph));
    return true;
  }

  /** Scans a character that could close a tag, or a brace that opens none. */
  void scanBracket(Cursor cursor, OpenParagraph paragraph) {
    int c = cursor.peek(0);
    SourceSpan bracket = cursor.take(1);
    if (paragraph.isEndedBy(c)) {
      paragraph.text().trimEnd();
      context.sections().closeSubdocument(bracket);
    } else if (paragraph.innermost().isClosedBy(c)) {
      paragraph.closeSpan(bracket);
    } else {
      paragraph.text().add(bracket);
      if (c == '{' || c == '}') {
        paragraph.innermost().countBrace(c);
        diagnostics.unescapedBrace(bracket, (char) c);
      }
    }
  }

  private void open(SourceSpan opener, TokenParts found, OpenParagraph paragraph) {
    char closer = closerOf(opener.last().charAt(opener.end() - 1));
    String name = found.name();
    if (!diagnostics.allowsNesting(paragraph.depth(), opener)) {
      paragraph.text().add(opener);
      if (closer == '}') {
        paragraph.innermost().countBrace('{');
        diagnostics.filter().expectStray(Code.UNESCAPED_BRACE);
      }
    } else if (name != null && context.dialect().isSubdocument(name)) {
      context.sections().openSubdocument(paragraph, opener, closer).attach(found);
    } else {
      paragraph.openSpan(opener, closer).attach(found);
    }
  }

  /** Returns where an offset into some lines is, if they are joined by one character each. */
  private static SourceSpan pointAt(int offset, List<SourceSpan> lines) {
    int rest = offset;
    int index = 0;
    while (rest > lines.get(index).length()) {
      rest -= lines.get(index++).length() + 1;
    }
    SourceSpan line = lines.get(index);
    return line.without(0, line.length() - rest).endPoint();
  }
}
