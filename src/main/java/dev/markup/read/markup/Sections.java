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

/** The stack of open sections. It emits each one's opening token, and always its closing one. */
final class Sections {
  private final TokenQueue tokens;
  private final Faults faults;
  private final Deque<Section> open = new ArrayDeque<>();

  /** For each open sub-document, the paragraph that holds it. */
  private final Deque<Paragraph> suspended = new ArrayDeque<>();

  private @Nullable Paragraph paragraph;
  private long lastVerbatim = -1;

  Sections(TokenQueue tokens, Faults faults) {
    this.tokens = tokens;
    this.faults = faults;
    open.push(new Section(Kind.DOCUMENT, 0, 0, tokens.contentEnd(), Syntax.NO_CLOSER));
  }

  Section innermost() {
    return open.getFirst();
  }

  /** Returns the open paragraph of the innermost section, if it has one. */
  @Nullable Paragraph paragraph() {
    return paragraph;
  }

  boolean isAtTopLevel() {
    return open.size() == 1;
  }

  boolean isInsideParagraph() {
    return paragraph != null || !suspended.isEmpty();
  }

  void startParagraph(Paragraph started) {
    paragraph = started;
  }

  void endParagraph() {
    if (paragraph != null) {
      paragraph.end();
      paragraph = null;
    }
  }

  /** Forgets the open paragraph, which has queued all its tokens as a link definition. */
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

  SourceToken openSubdocument(Paragraph holder, SourceSpan opener, char closer) {
    SourceToken token = holder.add(SUBDOCUMENT_OPEN, opener);
    suspended.push(holder);
    paragraph = null;
    open.push(
        new Section(Kind.SUBDOCUMENT, innermost().base(), holder.depth() + 1, opener, closer));
    faults.filter().enterSubdocument();
    return token;
  }

  /** Closes the innermost sub-document, and every section that was opened inside it. */
  void closeSubdocument(SourceSpan closer) {
    endParagraph();
    while (innermost().kind() != Kind.SUBDOCUMENT) {
      closeInnermost();
    }
    open.pop();
    resumeHolder(closer);
  }

  /** Closes a section that a line has left. One that needs a closer of its own is reported. */
  void closeInnermost() {
    endParagraph();
    Section closed = open.pop();
    switch (closed.kind()) {
      case TAGGED -> {
        faults.unclosedSection(closed.opener(), tokens.contentEnd());
        tokens.addEnd(SECTION_CLOSE);
      }
      case SUBDOCUMENT -> {
        resumeHolder(tokens.contentEnd());
        faults.unclosedSubdocument(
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

  private void resumeHolder(SourceSpan closer) {
    faults.filter().leaveSubdocument();
    paragraph = suspended.pop();
    paragraph.add(TAG_CLOSE, closer);
  }

  private void push(Kind kind, int columns, SourceSpan opener) {
    Section outer = innermost();
    int depth = outer.depth() + kind.addedDepth();
    open.push(new Section(kind, outer.base() + columns, depth, opener, outer.closer()));
  }
}
