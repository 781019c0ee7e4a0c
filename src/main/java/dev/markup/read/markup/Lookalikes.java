package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.BULLET;
import static dev.markup.read.markup.MarkupParser.HEADER;
import static dev.markup.read.markup.MarkupParser.ORDINAL;
import static dev.markup.read.markup.MarkupParser.ROW_OPEN;
import static dev.markup.read.markup.MarkupParser.SECTION_CLOSE;
import static dev.markup.read.markup.MarkupParser.SECTION_OPEN;
import static dev.markup.read.markup.MarkupParser.TEXT;

import dev.markup.diagnostic.Code;
import dev.markup.grammar.TokenPart;
import dev.markup.source.Line;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** Warns where a line is not read as its author probably meant it. */
final class Lookalikes {
  /** How far into a line a bracket can be that was meant to start attributes. */
  private static final int MAX_OPENER_LENGTH = 100;

  private static final boolean[] BRACKET = Cursor.marking("[");

  private final Dialect dialect;
  private final MarkupDiagnostics diagnostics;
  private final EditionHint editionHint;

  Lookalikes(LexerContext context) {
    this.dialect = context.dialect();
    this.diagnostics = context.diagnostics();
    this.editionHint = new EditionHint(context);
  }

  /** Returns whether a no-break space keeps {@code -} or {@code #} from being an item marker. */
  static boolean isMarkerWithNoBreakSpace(Cursor cursor) {
    return (cursor.peek(0) == '-' || cursor.peek(0) == '#')
        && Syntax.isNoBreakSpace(cursor.peek(1));
  }

  /** Checks the first line of a paragraph. */
  void checkFirstLine(Cursor cursor, LineStart start) {
    switch (start.kind()) {
      case BULLET, ORDINAL, TERM -> markerAtBase(cursor.look(start.length()));
      case BARE_STARS -> starsWithoutSpace(cursor.look(start.length()));
      case SECTION_CLOSE -> straySectionEnd(cursor.look(start.length()));
      case UNFINISHED -> unfinished(cursor.look(start.length()), start);
      case TEXT -> checkText(cursor);
      default -> {}
    }
  }

  /** Checks a line that directly follows one of a paragraph. */
  void checkLaterLine(Cursor cursor, LineStart start, Continuation continuation) {
    switch (continuation) {
      case AT_BASE -> checkAtBase(cursor, start);
      case INDENTED -> indentedInParagraph(cursor.look(1), start.kind().startsList());
      case OUTDENTED -> outdentedInParagraph(cursor.look(1));
      case CLOSER, NEW_BLOCK -> {}
    }
    if (continuation.joins()) {
      checkNoBreakSpace(cursor);
    }
  }

  /** Reports a backslash and a name that open no tag. */
  void strayBackslash(Cursor cursor, int length) {
    boolean hasBracket = cursor.peek(length) == '[';
    if (hasBracket && dialect.edition() > 1) {
      diagnostics.badAttributes(cursor.between(length, length + 1), "the tag is read as text");
    } else {
      diagnostics.backslashBeforeWord(cursor.look(length));
      if (hasBracket) {
        editionHint.checkTag(cursor);
      }
    }
  }

  void checkNoBreakSpace(Cursor lineStart) {
    if (Syntax.isNoBreakSpace(lineStart.peek(0))) {
      diagnostics.report(
          Code.LEADING_NO_BREAK_SPACE,
          lineStart.look(1),
          "this line starts with a no-break space, which is read as text, not as indentation",
          "use plain spaces, or put a \\ before it to keep it");
    } else if (isMarkerWithNoBreakSpace(lineStart)) {
      diagnostics.report(
          Code.MARKER_WITHOUT_SPACE,
          lineStart.look(2),
          "a no-break space follows this marker, so it is read as text, not as an item",
          "use a plain space, or put a \\ before the marker to keep it");
    }
  }

  void indentedByOne(SourceSpan start, boolean looksLikeList) {
    diagnostics.report(
        Code.ODD_INDENTATION,
        start,
        "this line is indented by one space, so it is read as "
            + (looksLikeList ? "a paragraph, not a list" : "if it were not indented"),
        looksLikeList
            ? "add a space: a list is indented by two"
            : "remove the space, or indent by two for a quote or by three for verbatim text");
  }

  void blockInParagraph(String kind, SourceSpan start) {
    diagnostics.report(
        Code.MISSING_BLANK_LINE,
        start,
        "this looks like " + kind + ", but is read as part of the paragraph above",
        "put a blank line before it, or a \\ for plain text"
            + (quote(start).equals("*") ? " (a list item starts with two spaces and -)" : ""));
  }

  private void checkAtBase(Cursor cursor, LineStart start) {
    SourceSpan token = cursor.look(start.length());
    switch (start.kind()) {
      case BULLET, ORDINAL -> markerAtBase(token);
      case TERM -> blockInParagraph("a term", token);
      case HEADING ->
          blockInParagraph(start.spelling().type() == HEADER ? "a heading" : "a block", token);
      case SECTION_OPEN, LINE_SECTION -> blockInParagraph("a section", token);
      case ROW -> blockInParagraph("a table", token);
      case RAW_LINE, MARKER, WHOLE_LINE -> blockInParagraph("a block", token);
      case SECTION_CLOSE -> straySectionEnd(token);
      case TEXT -> editionHint.checkLine(cursor);
      default -> {}
    }
  }

  /** Returns the bracket in a line that would open a section but for its attributes. */
  static @Nullable SourceSpan spoiledAttributes(Cursor cursor, Dialect dialect) {
    Spellings spellings = dialect.spellings();
    if (dialect.edition() == 1 || !spellings.lineStart.canStartWith(cursor.peek(0))) {
      return null;
    }
    int bracket = cursor.distanceToAny(BRACKET, 0);
    if (bracket >= Math.min(cursor.remaining(), MAX_OPENER_LENGTH)
        || cursor.trimmed(bracket) != bracket) {
      return null;
    }
    LineStart without = LineStart.at(new Cursor(Line.of(cursor.look(bracket).text())), dialect);
    boolean isSpoiled =
        without.kind() == LineKind.SECTION_OPEN
            && without.spelling().has(TokenPart.ATTRIBUTES)
            && spellings.partLength(
                    TokenPart.ATTRIBUTES, cursor.line(), cursor.index() + bracket, cursor.end())
                == 0;
    return isSpoiled ? cursor.between(bracket, bracket + 1) : null;
  }

  private void checkText(Cursor cursor) {
    editionHint.checkLine(cursor);
    SourceSpan bracket = spoiledAttributes(cursor, dialect);
    if (bracket != null) {
      diagnostics.badAttributes(bracket, "the line is read as text");
    }
  }

  private void unfinished(SourceSpan opener, LineStart start) {
    if (start.spelling().type() == ROW_OPEN) {
      diagnostics.report(
          Code.RAGGED_ROW,
          opener,
          "this line starts with "
              + quote(opener)
              + " but does not end with it, so it is read as text",
          "end the row with "
              + quote(opener)
              + ", or write \\"
              + quote(opener)
              + " for plain text");
    } else {
      diagnostics.unclosedFormula(opener);
    }
  }

  private void straySectionEnd(SourceSpan line) {
    if (!diagnostics.filter().consumeExpectedStray(Code.STRAY_SECTION_END)) {
      String opener = quote(line).equals(Syntax.SECTION_END) ? "## name" : "opening";
      diagnostics.report(
          Code.STRAY_SECTION_END,
          line,
          quote(line) + " ends no section, so it is read as text",
          "remove it, line it up with its "
              + opener
              + " line, or write \\"
              + quote(line)
              + " for plain text");
    }
  }

  private void indentedInParagraph(SourceSpan start, boolean looksLikeList) {
    diagnostics.report(
        Code.ODD_INDENTATION,
        start,
        "this line is indented more than its paragraph, but is read as part of it",
        looksLikeList
            ? "for a list, leave a blank line and indent two spaces more than the text above"
            : "line it up with the paragraph, or put a blank line before it");
  }

  private void outdentedInParagraph(SourceSpan start) {
    diagnostics.report(
        Code.MISSING_BLANK_LINE,
        start,
        "this line is indented less than the paragraph above, so it starts a new block",
        "line it up with the paragraph, or put a blank line before it");
  }

  private void markerAtBase(SourceSpan marker) {
    diagnostics.report(
        Code.UNINDENTED_LIST,
        marker,
        quote(marker) + " is not indented as a list is, so it is read as text",
        ("indent it two spaces more than the text around it, or write \\" + quote(marker))
            + (quote(marker).equals("#") ? " (a heading starts with *)" : ""));
  }

  private void starsWithoutSpace(SourceSpan stars) {
    diagnostics.report(
        Code.HEADER_WITHOUT_SPACE,
        stars,
        "no space and title follow " + quote(stars) + ", so it is read as text, not as a heading",
        "add the space for a heading, write \\* for a plain star, or use \\i{…} or \\b{…}");
  }

  private static String quote(SourceSpan sourceSpan) {
    return MarkupDiagnostics.quote(sourceSpan);
  }
}
