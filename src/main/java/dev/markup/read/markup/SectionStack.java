package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.DEDENT;
import static dev.markup.read.markup.MarkupParser.INDENT;
import static dev.markup.read.markup.MarkupParser.SUBDOCUMENT_OPEN;
import static dev.markup.read.markup.MarkupParser.TABLE_CLOSE;
import static dev.markup.read.markup.MarkupParser.TAG_CLOSE;

import dev.markup.read.SourceToken;
import dev.markup.read.TokenQueue;
import dev.markup.read.markup.Section.Kind;
import dev.markup.source.SourceSpan;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The stack of open sections. Emits each one's opening token and, always, its closing token. */
final class SectionStack {
  private final TokenQueue tokens;
  private final MarkupDiagnostics diagnostics;
  private final Deque<Section> open = new ArrayDeque<>();

  /** For each open sub-document, the paragraph that contains it. */
  private final Deque<OpenParagraph> suspended = new ArrayDeque<>();

  private @Nullable OpenParagraph paragraph;
  private long lastVerbatim = -1;

  SectionStack(TokenQueue tokens, MarkupDiagnostics diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
    open.push(
        new Section(Kind.DOCUMENT, 0, 0, tokens.contentEnd(), Syntax.NO_CLOSER, LineStart.TEXT));
  }

  Section innermost() {
    return open.getFirst();
  }

  /** Returns the open paragraph of the innermost section, if it has one. */
  @Nullable OpenParagraph paragraph() {
    return paragraph;
  }

  boolean isAtTopLevel() {
    return open.size() == 1;
  }

  boolean isInsideParagraph() {
    return paragraph != null || !suspended.isEmpty();
  }

  void startParagraph(OpenParagraph started) {
    paragraph = started;
  }

  void endParagraph() {
    if (paragraph != null) {
      paragraph.end();
      paragraph = null;
    }
  }

  /** Discards the open paragraph, whose tokens were all queued as a link definition. */
  void dropParagraph() {
    paragraph = null;
  }

  /** Ends a term or a one-line section, and any sub-document left open in it. */
  void endOneLineBlock() {
    while (paragraph == null || !paragraph.isOneLine()) {
      closeInnermost();
    }
    endParagraph();
  }

  /** Opens a quote, a list, an item or verbatim text, some columns past the current base. */
  void indent(Kind kind, int columns, SourceSpan opener, LineStart start) {
    boolean followsMarker = kind == Kind.ITEM || kind == Kind.MARKED;
    tokens.add(INDENT, followsMarker ? opener.endPoint() : opener.startPoint());
    push(kind, columns, opener, start);
    if (kind == Kind.VERBATIM) {
      lastVerbatim = opener.offset();
    }
  }

  /** Opens a section at the current base. Its opening token must have been queued. */
  void open(Kind kind, SourceSpan opener, LineStart start) {
    push(kind, 0, opener, start);
  }

  /** Closes the innermost section at its closing line. */
  void close(SourceSpan closer) {
    tokens.add(open.pop().start().pair().closerType(), closer);
  }

  SourceToken openSubdocument(OpenParagraph parent, SourceSpan opener, char closer) {
    SourceToken token = parent.add(SUBDOCUMENT_OPEN, opener);
    suspended.push(parent);
    paragraph = null;
    open.push(
        new Section(
            Kind.SUBDOCUMENT,
            innermost().base(),
            parent.depth() + 1,
            opener,
            closer,
            LineStart.TEXT));
    diagnostics.filter().enterSubdocument();
    return token;
  }

  /** Closes the innermost sub-document, and every section that was opened inside it. */
  void closeSubdocument(SourceSpan closer) {
    endParagraph();
    while (innermost().kind() != Kind.SUBDOCUMENT) {
      closeInnermost();
    }
    open.pop();
    resumeParent(closer);
  }

  /** Closes the innermost section implicitly, and reports it if it needed an explicit closer. */
  void closeInnermost() {
    endParagraph();
    Section closed = open.pop();
    switch (closed.kind()) {
      case TAGGED, FENCED -> {
        diagnostics.unclosedSection(closed, tokens.contentEnd());
        tokens.addEnd(closed.start().pair().closerType());
      }
      case TABLE -> tokens.addEnd(TABLE_CLOSE);
      case SUBDOCUMENT -> {
        resumeParent(tokens.contentEnd());
        diagnostics.unclosedSubdocument(
            closed, tokens.contentEnd(), lastVerbatim > closed.opener().offset());
      }
      default -> tokens.addEnd(DEDENT);
    }
  }

  void closeAll() {
    while (!isAtTopLevel()) {
      closeInnermost();
    }
    endParagraph();
  }

  private void resumeParent(SourceSpan closer) {
    diagnostics.filter().leaveSubdocument();
    paragraph = suspended.pop();
    paragraph.add(TAG_CLOSE, closer);
  }

  private void push(Kind kind, int columns, SourceSpan opener, LineStart start) {
    Section outer = innermost();
    int depth = outer.depth() + kind.addedDepth();
    open.push(new Section(kind, outer.base() + columns, depth, opener, outer.closer(), start));
  }
}
