package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.CODE;
import static dev.markup.read.markup.MarkupParser.END;
import static dev.markup.read.markup.MarkupParser.SPAN_OPEN;
import static dev.markup.read.markup.MarkupParser.TAG_CLOSE;
import static dev.markup.read.markup.MarkupParser.URL;

import dev.markup.read.SourceToken;
import dev.markup.read.TokenQueue;
import dev.markup.source.SourceSpan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An open paragraph, header, term or one-line section, with all that is open inside it. */
final class Paragraph {
  private static final long NOWHERE = -1;

  private final TokenQueue tokens;
  private final Faults faults;
  private final int outerDepth;
  private final int endType;
  private final @Nullable SourceSpan endToken;
  private final TextRun text;
  private final Links links = new Links();

  /** The levels around the innermost: the paragraph's own, then each open span. */
  private final List<Span> outer = new ArrayList<>();

  private Span innermost;

  private long lineStart = NOWHERE;
  private boolean onFirstLine = true;
  private @Nullable SourceSpan codeOpener;

  private Paragraph(
      int depth,
      int closer,
      int endType,
      @Nullable SourceSpan endToken,
      TokenQueue tokens,
      Faults faults) {
    this.tokens = tokens;
    this.faults = faults;
    this.outerDepth = depth;
    this.endType = endType;
    this.endToken = endToken;
    this.text = new TextRun(tokens, faults);
    this.innermost = new Span(tokens.contentEnd(), closer);
  }

  /** Returns the text of a header, or of any block that may run over several lines. */
  static Paragraph inSection(Section section, TokenQueue tokens, Faults faults) {
    return new Paragraph(section.depth(), section.closer(), END, null, tokens, faults);
  }

  /** Returns a paragraph that may yet turn out to be a link definition. */
  static Paragraph plain(Section section, SourceSpan start, TokenQueue tokens, Faults faults) {
    Paragraph paragraph = inSection(section, tokens, faults);
    paragraph.lineStart = start.offset();
    return paragraph;
  }

  /** Returns the text before a closer that is known already. No other closer can cut it short. */
  static Paragraph oneLine(
      int depth, int closerType, SourceSpan closer, TokenQueue tokens, Faults faults) {
    return new Paragraph(depth, Syntax.NO_CLOSER, closerType, closer, tokens, faults);
  }

  boolean isOneLine() {
    return endToken != null;
  }

  boolean isOnFirstLine() {
    return onFirstLine;
  }

  /** Returns whether a token stands first on the current line, where a block could start. */
  boolean startsLine(SourceSpan token) {
    return token.offset() == lineStart;
  }

  int depth() {
    return outerDepth + outer.size();
  }

  Span innermost() {
    return innermost;
  }

  Links links() {
    return links;
  }

  TextRun text() {
    return text;
  }

  int awaitedCloser() {
    return innermost().closer();
  }

  /** Returns whether a character closes the sub-document that this paragraph is in. */
  boolean isEndedBy(int c) {
    return outer.isEmpty() && !isInCode() && innermost().isClosedBy(c);
  }

  /** Queues a token, after the text before it. */
  SourceToken add(int type, SourceSpan token) {
    text.flush();
    return tokens.add(type, token);
  }

  /** Goes on with the next line, whose text starts at a place. */
  void join(SourceSpan start, boolean atBase) {
    onFirstLine = false;
    lineStart = atBase ? start.offset() : NOWHERE;
    if (!isInCode()) {
      text.breakLine(start);
    }
  }

  SourceToken openSpan(SourceSpan opener, char closer) {
    outer.add(innermost);
    innermost = new Span(opener, closer);
    return add(SPAN_OPEN, opener);
  }

  void closeSpan(SourceSpan closer) {
    add(TAG_CLOSE, closer);
    innermost = outer.remove(outer.size() - 1);
  }

  boolean isInCode() {
    return codeOpener != null;
  }

  /** Takes a backtick. The caller has made sure that an opening one has its partner. */
  void toggleCode(SourceSpan backtick) {
    if (codeOpener == null) {
      codeOpener = backtick;
    } else {
      add(CODE, codeOpener.through(backtick));
      codeOpener = null;
    }
  }

  /** Ends a paragraph that is only a link, followed by this URL. */
  void endAsLinkDefinition(SourceSpan url) {
    links.settleAsDefinition();
    add(URL, url);
  }

  /** Queues the last text and the closers that are missing, and settles the links. */
  void end() {
    text.finish();
    if (!outer.isEmpty()) {
      List<Span> spans = new ArrayList<>(outer);
      spans.add(innermost);
      faults.unclosedSpan(spans.get(1), tokens.contentEnd());
      links.excuseCutOff(spans);
    }
    for (int open = 0; open < outer.size(); open++) {
      tokens.addEnd(TAG_CLOSE);
    }
    links.settle(faults);
    tokens.add(endType, endToken == null ? tokens.contentEnd() : endToken);
  }
}
