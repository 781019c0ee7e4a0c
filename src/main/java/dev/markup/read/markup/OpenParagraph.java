package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.END;
import static dev.markup.read.markup.MarkupParser.ROW_CLOSE;
import static dev.markup.read.markup.MarkupParser.SPAN_OPEN;
import static dev.markup.read.markup.MarkupParser.TAG_CLOSE;
import static dev.markup.read.markup.MarkupParser.URL;

import dev.markup.read.SourceToken;
import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An open paragraph, heading, term or one-line section, with the tags and links open in it. */
final class OpenParagraph {
  private static final long NO_OFFSET = -1;

  private final TokenQueue tokens;
  private final MarkupDiagnostics diagnostics;
  private final int outerDepth;
  private final int endType;
  private final @Nullable SourceSpan endToken;
  private final TextRun text;
  private final LinkMatcher links = new LinkMatcher();

  /** The scopes that enclose the innermost: the paragraph's own, then each open span. */
  private final List<InlineScope> outer = new ArrayList<>();

  private InlineScope innermost;

  private long lineStart = NO_OFFSET;
  private boolean onFirstLine = true;
  private @Nullable Deferred deferred;

  /** What to do when the scanner reaches the end of a token that goes on in a later line. */
  private record Deferred(SourceSpan token, Runnable action) {}

  private OpenParagraph(
      int depth,
      int closer,
      int endType,
      @Nullable SourceSpan endToken,
      TokenQueue tokens,
      MarkupDiagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    this.outerDepth = depth;
    this.endType = endType;
    this.endToken = endToken;
    this.text = new TextRun(tokens, diagnostics);
    this.innermost = new InlineScope(tokens.contentEnd(), closer, 0);
  }

  /** For a heading, or any other block whose text may span several lines. */
  static OpenParagraph inSection(
      Section section, TokenQueue tokens, MarkupDiagnostics diagnostics) {
    return new OpenParagraph(section.depth(), section.closer(), END, null, tokens, diagnostics);
  }

  /** For a paragraph, which may still turn out to be a link definition. */
  static OpenParagraph plain(
      Section section, SourceSpan start, TokenQueue tokens, MarkupDiagnostics diagnostics) {
    OpenParagraph paragraph = inSection(section, tokens, diagnostics);
    paragraph.lineStart = start.offset();
    return paragraph;
  }

  /** For text whose closer is already known. No other closer can end it early. */
  static OpenParagraph oneLine(
      int depth,
      int closerType,
      SourceSpan closer,
      TokenQueue tokens,
      MarkupDiagnostics diagnostics) {
    return new OpenParagraph(depth, Syntax.NO_CLOSER, closerType, closer, tokens, diagnostics);
  }

  boolean isOneLine() {
    return endToken != null;
  }

  boolean isOnFirstLine() {
    return onFirstLine;
  }

  /** Returns whether a token is first on the current line, where a block could start. */
  boolean startsLine(SourceSpan token) {
    return token.offset() == lineStart;
  }

  int depth() {
    return outerDepth + outer.size();
  }

  InlineScope innermost() {
    return innermost;
  }

  LinkMatcher links() {
    return links;
  }

  TextRun text() {
    return text;
  }

  int expectedCloser() {
    return innermost().closer();
  }

  /** Returns whether a character closes the sub-document that this paragraph is in. */
  boolean isEndedBy(int c) {
    return outer.isEmpty() && !isInToken() && innermost().isClosedBy(c);
  }

  /** Queues a token after any pending text. */
  SourceToken add(int type, SourceSpan token) {
    text.flush();
    return tokens.add(type, token);
  }

  /** Continues with the next line, whose text begins at {@code start}. */
  void join(SourceSpan start, boolean atBase) {
    onFirstLine = false;
    lineStart = atBase ? start.offset() : NO_OFFSET;
    if (!isInToken()) {
      text.breakLine(start);
    }
  }

  SourceToken openSpan(SourceSpan opener, char closer) {
    outer.add(innermost);
    innermost = new InlineScope(opener, closer, innermost.pairDepth());
    return add(SPAN_OPEN, opener);
  }

  void closeSpan(SourceSpan closer) {
    add(TAG_CLOSE, closer);
    innermost = outer.remove(outer.size() - 1);
  }

  /** Returns whether the scanner is inside a token whose end has been found by looking ahead. */
  boolean isInToken() {
    return deferred != null;
  }

  /** Runs an action once {@link #skipToken} has reached the end of a token. */
  void defer(SourceSpan token, Runnable action) {
    deferred = new Deferred(token, action);
  }

  /** Skips as much of the deferred token as is in the cursor's line. */
  void skipToken(Cursor cursor) {
    Deferred open = Objects.requireNonNull(deferred);
    if (cursor.line().number() < open.token.last().number()) {
      cursor.skip(cursor.remaining());
    } else {
      cursor.skip(open.token.end() - cursor.index());
      deferred = null;
      open.action.run();
    }
  }

  /** Returns whether this is a table's row, and no tag is open in it. */
  boolean isInCell() {
    return endType == ROW_CLOSE && outer.isEmpty();
  }

  /** Ends a row's cell, with any link or pair that is still open in it. */
  void endCell() {
    text.trimEnd();
    text.flush();
    tokens.addEnd(END);
    innermost = new InlineScope(innermost.opener(), innermost.closer(), 0);
  }

  /** Ends a paragraph that consists of a link followed by this URL. */
  void endAsLinkDefinition(SourceSpan url) {
    links.resolveAsDefinition();
    add(URL, url);
  }

  /** Queues the pending text and any missing closers, and resolves the links. */
  void end() {
    text.finish();
    if (!outer.isEmpty()) {
      List<InlineScope> scopes = new ArrayList<>(outer);
      scopes.add(innermost);
      diagnostics.unclosedSpan(scopes.get(1), tokens.contentEnd());
      links.suppressCutOffLinks(scopes);
    }
    for (int open = 0; open < outer.size(); open++) {
      tokens.addEnd(TAG_CLOSE);
    }
    links.resolve(diagnostics);
    if (endType == ROW_CLOSE) {
      tokens.addEnd(END);
    }
    tokens.add(endType, endToken == null ? tokens.contentEnd() : endToken);
  }
}
