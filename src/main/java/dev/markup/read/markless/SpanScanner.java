package dev.markup.read.markless;

import static dev.markup.read.markless.MarklessParser.COMPOUND_CLOSE;
import static dev.markup.read.markless.MarklessParser.EM_DASH;
import static dev.markup.read.markless.MarklessParser.END;
import static dev.markup.read.markless.MarklessParser.EN_DASH;
import static dev.markup.read.markless.MarklessParser.ESCAPE;
import static dev.markup.read.markless.MarklessParser.FORCED_BREAK;
import static dev.markup.read.markless.MarklessParser.NOTE_REFERENCE;
import static dev.markup.read.markless.MarklessParser.OPTION;
import static dev.markup.read.markless.MarklessParser.OPTIONS_START;
import static dev.markup.read.markless.MarklessParser.TEXT;
import static dev.markup.read.markless.MarklessParser.URL;

import dev.markup.read.LineCursor;
import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;

/**
 * Finds the inline directives. The cursor stays at the start of the ordinary text that is not yet
 * queued. Each step looks at one sign ahead of it, and returns how far ahead to go on.
 */
final class SpanScanner {
  private static final boolean[] SIGNS = LineCursor.marking("\\*/_<-`()'\"[:|");
  private static final boolean[] PARENTHESIS = LineCursor.marking("\\)");
  private static final boolean[] OPTION_END = LineCursor.marking("\\,)");
  private static final String AFTER_QUOTATION = " \t.,;:!?)";

  private final TokenQueue tokens;
  private final Reading reading;
  private final Openers openers;

  /** The index of the next ")" in the line. It is kept, or each "''(" would cost a search. */
  private int nextParenthesis;

  SpanScanner(TokenQueue tokens, Reading reading, Containers containers) {
    this.tokens = tokens;
    this.reading = reading;
    this.openers = new Openers(reading, containers);
  }

  /** Scans the rest of a line, and leaves the blanks at its end. */
  void scan(Cursor cursor) {
    scan(cursor, false);
  }

  private void scan(Cursor cursor, boolean stopsAtQuote) {
    nextParenthesis = -1;
    int at = cursor.distanceToAny(SIGNS, 0);
    while (at < cursor.remaining()
        && !(stopsAtQuote && openers.holder() == null && cursor.sees("| ", at))) {
      at = cursor.distanceToAny(SIGNS, step(cursor, at));
    }
    addText(cursor, Math.min(at, cursor.textLength()));
  }

  /** Like {@link #scan(Cursor)}, but stops before a "| " that is in no inline directive. */
  void scanToQuote(Cursor cursor) {
    scan(cursor, reading.dialect.has(Directive.BLOCKQUOTE));
  }

  /** Ends the inline content. What is still open stays text. */
  void end() {
    openers.abandonAll();
    tokens.addEnd(END);
  }

  private int step(Cursor cursor, int at) {
    Pair holder = openers.holder();
    if (cursor.peek(at) == '\\') {
      return escape(cursor, at);
    } else if (holder != null && isCloser(holder, cursor, at)) {
      return close(holder, cursor, at);
    } else if (holder == Pair.CODE || (holder == Pair.COMPOUND && cursor.sees("'''(", at))) {
      return at + 1;
    }
    return switch (cursor.peek(at)) {
      case '-' -> dash(cursor, at);
      case '[' -> footnoteReference(cursor, at);
      case ':' -> url(cursor, at);
      case '"' -> doubleQuote(cursor, at);
      case '(' -> open(cursor, Math.max(0, at - 1), at);
      default -> open(cursor, at, at);
    };
  }

  private int escape(Cursor cursor, int at) {
    if (at + 1 == cursor.remaining()) {
      return at + 1;
    }
    boolean endsLine = at + 1 == cursor.textLength();
    addText(cursor, at);
    if (endsLine && reading.dialect.showsLineBreaks()) {
      reading.faults.blankAfterBackslash(cursor.look(2));
    } else if (Character.isLetter(cursor.peek(1)) && !cursor.sees(Pair.SUBTEXT.opener, 1)) {
      reading.faults.backslashBeforeLetter(cursor.look(2));
    }
    tokens.add(ESCAPE, cursor.take(1 + Character.charCount(cursor.peekCodePoint(1))));
    return 0;
  }

  private int open(Cursor cursor, int start, int sign) {
    Pair pair = Pair.openingAt(cursor, start);
    if (pair == null
        || start + pair.opener.length() <= sign
        || !reading.dialect.has(pair.directive)) {
      return sign + 1;
    }
    addText(cursor, start);
    openers.push(pair, tokens.add(TEXT, cursor.take(pair.opener.length())));
    return 0;
  }

  private boolean isCloser(Pair pair, Cursor cursor, int at) {
    if (!cursor.sees(pair.closer, at)) {
      return false;
    } else if (pair.closerType != OPTIONS_START) {
      return true;
    } else if (nextParenthesis < cursor.index() + at) {
      nextParenthesis = cursor.index() + cursor.distanceToUnescaped(PARENTHESIS, at);
    }
    return nextParenthesis < cursor.index() + cursor.remaining();
  }

  private int close(Pair pair, Cursor cursor, int at) {
    addText(cursor, at);
    int type = openers.close(pair) ? pair.closerType : TEXT;
    tokens.add(type, cursor.take(pair.closer.length()));
    if (type == OPTIONS_START) {
      options(cursor);
    }
    return 0;
  }

  private void options(Cursor cursor) {
    while (cursor.peek(0) != ')') {
      cursor.skip(cursor.peek(0) == ',' ? 1 : 0);
      Cursor option = cursor.takeField(cursor.distanceToUnescaped(OPTION_END, 0));
      if (!option.atEnd()) {
        tokens.add(OPTION, option.text());
      }
    }
    tokens.add(COMPOUND_CLOSE, cursor.take(1));
  }

  /** One that plainly ends an ordinary quotation takes its partner out of the running. */
  private int doubleQuote(Cursor cursor, int at) {
    if (!openers.isInQuotes()) {
      return open(cursor, at, at);
    } else if (isCloser(Pair.QUOTED, cursor, at)) {
      return close(Pair.QUOTED, cursor, at);
    }
    boolean followsText = at == 0 || !Cursor.isBlank(cursor.peek(at - 1));
    if (followsText
        && (at + 1 == cursor.remaining() || AFTER_QUOTATION.indexOf(cursor.peek(at + 1)) >= 0)) {
      openers.abandon();
      return at + 1;
    }
    return open(cursor, at, at);
  }

  private int dash(Cursor cursor, int at) {
    if (cursor.sees("---", at) && reading.dialect.has(Directive.EM_DASH)) {
      return add(EM_DASH, cursor, at, at + 3);
    } else if (cursor.sees("--", at) && reading.dialect.has(Directive.EN_DASH)) {
      return add(EN_DASH, cursor, at, at + 2);
    } else if (cursor.sees("-/-", at) && reading.dialect.has(Directive.NEWLINE)) {
      return add(FORCED_BREAK, cursor, at, at + 3);
    }
    return at + 1;
  }

  private int footnoteReference(Cursor cursor, int at) {
    int end =
        reading.dialect.has(Directive.FOOTNOTE_REFERENCE)
            ? Lead.afterFootnoteNumber(cursor, at)
            : 0;
    return end == 0 ? at + 1 : add(NOTE_REFERENCE, cursor, at, end);
  }

  private int url(Cursor cursor, int colon) {
    boolean isPossible = cursor.sees("://", colon) && reading.dialect.has(Directive.URL);
    int start = isPossible ? Urls.start(cursor, colon) : colon;
    int end = start < colon ? Urls.end(cursor, colon, openers.holder()) : colon;
    if (end <= colon + "://".length()) {
      return colon + 1;
    }
    addText(cursor, start);
    boolean endsInPunctuation = Urls.endsInPunctuation(cursor, end - start);
    SourceSpan url = tokens.add(URL, cursor.take(end - start)).sourceSpan();
    if (Urls.seemsCutAt(cursor.peek(0))) {
      reading.faults.cutUrl(cursor.look(1));
    } else if (endsInPunctuation) {
      reading.faults.urlTakesPunctuation(url);
    }
    return 0;
  }

  private int add(int type, Cursor cursor, int start, int end) {
    addText(cursor, start);
    tokens.add(type, cursor.take(end - start));
    return 0;
  }

  private void addText(Cursor cursor, int length) {
    if (length > 0) {
      tokens.addText(TEXT, cursor.take(length));
    }
  }
}
