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
 * Scans inline directives. The cursor stays at the start of the plain text that is not yet queued.
 * Each step examines one special character ahead of it, and returns the offset at which to resume.
 */
final class SpanScanner {
  private static final boolean[] SPECIAL_CHARS = LineCursor.marking("\\*/_<-`()'\"[:|");
  private static final boolean[] PARENTHESIS = LineCursor.marking("\\)");
  private static final boolean[] OPTION_END = LineCursor.marking("\\,)");
  private static final String AFTER_QUOTATION = " \t.,;:!?)";

  private final TokenQueue tokens;
  private final FileContext context;
  private final DelimiterStack delimiters;

  /** The index of the next ")" in the line, cached so that each "''(" does not cost a search. */
  private int nextParenthesis;

  SpanScanner(TokenQueue tokens, FileContext context, ContainerStack containers) {
    this.tokens = tokens;
    this.context = context;
    this.delimiters = new DelimiterStack(context, containers);
  }

  /** Scans the rest of a line, up to its trailing white space. */
  void scan(Cursor cursor) {
    scan(cursor, false);
  }

  private void scan(Cursor cursor, boolean stopsAtQuote) {
    nextParenthesis = -1;
    int at = cursor.distanceToAny(SPECIAL_CHARS, 0);
    while (at < cursor.remaining()
        && !(stopsAtQuote && delimiters.enclosing() == null && cursor.sees("| ", at))) {
      at = cursor.distanceToAny(SPECIAL_CHARS, step(cursor, at));
    }
    addText(cursor, Math.min(at, cursor.textLength()));
  }

  /** Like {@link #scan(Cursor)}, but stops before a "| " outside any inline directive. */
  void scanToQuote(Cursor cursor) {
    scan(cursor, context.dialect.has(Directive.BLOCKQUOTE));
  }

  /** Ends the inline content. What is still open stays text. */
  void end() {
    delimiters.clear();
    tokens.addEnd(END);
  }

  private int step(Cursor cursor, int at) {
    DelimiterPair enclosing = delimiters.enclosing();
    if (cursor.peek(at) == '\\') {
      return escape(cursor, at);
    } else if (enclosing != null && isCloser(enclosing, cursor, at)) {
      return close(enclosing, cursor, at);
    } else if (enclosing == DelimiterPair.CODE
        || (enclosing == DelimiterPair.COMPOUND && cursor.sees("'''(", at))) {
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
    if (endsLine && context.dialect.showsLineBreaks()) {
      context.diagnostics.spaceAfterBackslash(cursor.look(2));
    } else if (Character.isLetter(cursor.peek(1))
        && !cursor.sees(DelimiterPair.SUBTEXT.opener, 1)) {
      context.diagnostics.backslashBeforeLetter(cursor.look(2));
    }
    tokens.add(ESCAPE, cursor.take(1 + Character.charCount(cursor.peekCodePoint(1))));
    return 0;
  }

  private int open(Cursor cursor, int start, int current) {
    DelimiterPair pair = DelimiterPair.openingAt(cursor, start);
    if (pair == null
        || start + pair.opener.length() <= current
        || !context.dialect.has(pair.directive)) {
      return current + 1;
    }
    addText(cursor, start);
    delimiters.push(pair, tokens.add(TEXT, cursor.take(pair.opener.length())));
    return 0;
  }

  private boolean isCloser(DelimiterPair pair, Cursor cursor, int at) {
    if (!cursor.sees(pair.closer, at)) {
      return false;
    } else if (pair.closerType != OPTIONS_START) {
      return true;
    } else if (nextParenthesis < cursor.index() + at) {
      nextParenthesis = cursor.index() + cursor.distanceToUnescaped(PARENTHESIS, at);
    }
    return nextParenthesis < cursor.index() + cursor.remaining();
  }

  private int close(DelimiterPair pair, Cursor cursor, int at) {
    addText(cursor, at);
    int type = delimiters.close(pair) ? pair.closerType : TEXT;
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

  /** A double quote that clearly ends an ordinary quotation discards the matching opener. */
  private int doubleQuote(Cursor cursor, int at) {
    if (!delimiters.isInQuotes()) {
      return open(cursor, at, at);
    } else if (isCloser(DelimiterPair.QUOTED, cursor, at)) {
      return close(DelimiterPair.QUOTED, cursor, at);
    }
    boolean followsText = at == 0 || !Cursor.isSpaceOrTab(cursor.peek(at - 1));
    if (followsText
        && (at + 1 == cursor.remaining() || AFTER_QUOTATION.indexOf(cursor.peek(at + 1)) >= 0)) {
      delimiters.pop();
      return at + 1;
    }
    return open(cursor, at, at);
  }

  private int dash(Cursor cursor, int at) {
    if (cursor.sees("---", at) && context.dialect.has(Directive.EM_DASH)) {
      return add(EM_DASH, cursor, at, at + 3);
    } else if (cursor.sees("--", at) && context.dialect.has(Directive.EN_DASH)) {
      return add(EN_DASH, cursor, at, at + 2);
    } else if (cursor.sees("-/-", at) && context.dialect.has(Directive.NEWLINE)) {
      return add(FORCED_BREAK, cursor, at, at + 3);
    }
    return at + 1;
  }

  private int footnoteReference(Cursor cursor, int at) {
    int end =
        context.dialect.has(Directive.FOOTNOTE_REFERENCE)
            ? LineKind.afterFootnoteNumber(cursor, at)
            : 0;
    return end == 0 ? at + 1 : add(NOTE_REFERENCE, cursor, at, end);
  }

  private int url(Cursor cursor, int colon) {
    boolean isPossible = cursor.sees("://", colon) && context.dialect.has(Directive.URL);
    int start = isPossible ? UrlScanner.start(cursor, colon) : colon;
    int end = start < colon ? UrlScanner.end(cursor, colon, delimiters.enclosing()) : colon;
    if (end <= colon + "://".length()) {
      return colon + 1;
    }
    addText(cursor, start);
    boolean endsInPunctuation = UrlScanner.endsInPunctuation(cursor, end - start);
    SourceSpan url = tokens.add(URL, cursor.take(end - start)).sourceSpan();
    if (UrlScanner.looksTruncatedAt(cursor.peek(0))) {
      context.diagnostics.truncatedUrl(cursor.look(1));
    } else if (endsInPunctuation) {
      context.diagnostics.urlEndsInPunctuation(url);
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
