package dev.markup.read.markup;

import static dev.markup.read.markup.MarkupParser.DEDENT;
import static dev.markup.read.markup.MarkupParser.INDENT;
import static dev.markup.read.markup.MarkupParser.SECTION_CLOSE;
import static dev.markup.read.markup.MarkupParser.SECTION_OPEN;
import static dev.markup.read.markup.MarkupParser.SUBDOCUMENT_OPEN;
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
    open.push(new Section(Kind.DOCUMENT, 0, 0, tokens.contentEnd(), Syntax.NO_CLOSER));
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
  void indent(Kind kind, int columns, SourceSpan opener) {
    tokens.add(INDENT, kind == Kind.ITEM ? opener.endPoint() : opener.startPoint());
    push(kind, columns, opener);
    if (kind == Kind.VERBATIM) {
      lastVerbatim = opener.offset();
    }
  }

  void openTagged(SourceSpan opener) {
    tokens.add(SECTION_OPEN, opener);
    push(Kind.TAGGED, 0, opener);
  }

  void closeTagged(SourceSpan closer) {
    open.pop();
    tokens.add(SECTION_CLOSE, closer);
  }

  SourceToken openSubdocument(OpenParagraph parent, SourceSpan opener, char closer) {
    SourceToken token = parent.add(SUBDOCUMENT_OPEN, opener);
    suspended.push(parent);
    paragraph = null;
    open.push(
        new Section(Kind.SUBDOCUMENT, innermost().base(), parent.depth() + 1, opener, closer));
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
      case TAGGED -> {
        diagnostics.unclosedSection(closed.opener(), tokens.contentEnd());
        tokens.addEnd(SECTION_CLOSE);
      }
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

  private void push(Kind kind, int columns, SourceSpan opener) {
    Section outer = innermost();
    int depth = outer.depth() + kind.addedDepth();
    open.push(new Section(kind, outer.base() + columns, depth, opener, outer.closer()));
  }
}
