package dev.markup.read.markup;

import static dev.markup.diagnostic.Code.BAD_MODE_LINE;
import static dev.markup.diagnostic.Code.HEADER_WITHOUT_SPACE;
import static dev.markup.diagnostic.Code.LEADING_NO_BREAK_SPACE;
import static dev.markup.diagnostic.Code.MISSING_BLANK_LINE;
import static dev.markup.diagnostic.Code.NESTING_LIMIT;
import static dev.markup.diagnostic.Code.ODD_INDENTATION;
import static dev.markup.diagnostic.Code.STRAY_BACKSLASH;
import static dev.markup.diagnostic.Code.STRAY_SECTION_END;
import static dev.markup.diagnostic.Code.UNCLOSED_BACKTICK;
import static dev.markup.diagnostic.Code.UNCLOSED_LINK;
import static dev.markup.diagnostic.Code.UNCLOSED_SECTION;
import static dev.markup.diagnostic.Code.UNCLOSED_TAG;
import static dev.markup.diagnostic.Code.UNESCAPED_BRACE;
import static dev.markup.diagnostic.Code.UNINDENTED_LIST;

import dev.markup.diagnostic.Code;
import dev.markup.read.NestingLimit;
import dev.markup.report.Messages;
import dev.markup.source.DiagnosticQueue;
import dev.markup.source.SourceSpan;

/** The messages and fix hints of the Markup reader. */
final class MarkupDiagnostics {

  private final DiagnosticQueue queue;
  private final int depthLimit;
  private final DiagnosticFilter filter = new DiagnosticFilter();

  /** The fix hint for a later stray brace, which was probably meant for the last unclosed tag. */
  private String lateCloserHint = "";

  MarkupDiagnostics(DiagnosticQueue queue, int depthLimit) {
    this.queue = queue;
    this.depthLimit = depthLimit;
  }

  DiagnosticFilter filter() {
    return filter;
  }

  /** Returns whether another level may open. If not, the caller must read the opener as text. */
  boolean allowsNesting(int depth, SourceSpan opener) {
    if (depth >= depthLimit && filter.shouldReport(NESTING_LIMIT)) {
      queue.add(NestingLimit.passedAt(opener, depthLimit));
    }
    return depth < depthLimit;
  }

  void unclosedSpan(InlineScope scope, SourceSpan end) {
    unclosedTag(
        scope.opener(),
        "add "
            + (char) scope.closer()
            + " before the paragraph ends on line "
            + end.last().number(),
        "close that tag in each paragraph, or let it hold paragraphs with --subdocs");
  }

  void unclosedSubdocument(Section subdocument, SourceSpan end, boolean hasVerbatim) {
    String indent = "indent all its lines like the paragraph that holds it";
    unclosedTag(
        subdocument.opener(),
        ("add " + (char) subdocument.closer() + " where its text ends")
            + (hasVerbatim ? " (in verbatim text it does not count)" : "")
            + (subdocument.base() > 0 ? ", and " + indent : "")
            + ("; now it runs through line " + end.last().number()),
        indent);
  }

  void unclosedSection(SourceSpan opener, SourceSpan end) {
    report(
        UNCLOSED_SECTION,
        opener,
        quote(opener) + " is never closed",
        "end it with a line ##. at the same indentation; now it runs through line "
            + end.last().number()
            + " (a heading starts with *)");
  }

  void unclosedLink(SourceSpan bracket) {
    report(
        UNCLOSED_LINK,
        bracket,
        "[ has no ] to end the link, so it is read as text",
        "add ] in the same paragraph and tag, or write \\[ for a plain bracket");
  }

  void unclosedBacktick(SourceSpan backtick) {
    report(
        UNCLOSED_BACKTICK,
        backtick,
        "` is not closed in its paragraph, so it is read as text",
        "add ` where the code ends, or write \\` for a plain backtick");
  }

  void unescapedBrace(SourceSpan location, char brace) {
    if (brace == '{') {
      String fix = "write \\{ for a plain brace";
      report(UNESCAPED_BRACE, location, "{ opens no tag, so it is read as text", fix);
    } else if (!filter.consumeExpectedStray(UNESCAPED_BRACE)) {
      String fix = lateCloserHint.isEmpty() ? "write \\} for a plain brace" : lateCloserHint;
      report(UNESCAPED_BRACE, location, "} closes no tag, so it is read as text", fix);
      lateCloserHint = "";
    }
  }

  void backslashBeforeWord(SourceSpan word) {
    report(
        STRAY_BACKSLASH,
        word,
        quote(word) + " is not a tag, so it is read as text",
        "write " + quote(word) + "{…} for a tag, or \\\\ for a plain backslash");
  }

  void backslashAtEnd(SourceSpan backslash) {
    report(
        STRAY_BACKSLASH,
        backslash,
        "\\ ends the paragraph and escapes nothing, so it is read as text",
        "remove it, or write \\\\ for a plain backslash");
  }

  void straySectionEnd(SourceSpan line) {
    if (!filter.consumeExpectedStray(STRAY_SECTION_END)) {
      report(
          STRAY_SECTION_END,
          line,
          "##. ends no section, so it is read as text",
          "remove it, line it up with its ## name line, or write \\##. for plain text");
    }
  }

  void indentedByOne(SourceSpan start, boolean looksLikeList) {
    report(
        ODD_INDENTATION,
        start,
        "this line is indented by one space, so it is read as "
            + (looksLikeList ? "a paragraph, not a list" : "if it were not indented"),
        looksLikeList
            ? "add a space: a list is indented by two"
            : "remove the space, or indent by two for a quote or by three for verbatim text");
  }

  void indentedInParagraph(SourceSpan start, boolean looksLikeList) {
    report(
        ODD_INDENTATION,
        start,
        "this line is indented more than its paragraph, but is read as part of it",
        looksLikeList
            ? "for a list, leave a blank line and indent two spaces more than the text above"
            : "line it up with the paragraph, or put a blank line before it");
  }

  void outdentedInParagraph(SourceSpan start) {
    report(
        MISSING_BLANK_LINE,
        start,
        "this line is indented less than the paragraph above, so it starts a new block",
        "line it up with the paragraph, or put a blank line before it");
  }

  void blockInParagraph(String kind, SourceSpan start) {
    report(
        MISSING_BLANK_LINE,
        start,
        "this looks like " + kind + ", but is read as part of the paragraph above",
        "put a blank line before it, or a \\ for plain text"
            + (quote(start).equals("*") ? " (a list item starts with two spaces and -)" : ""));
  }

  void markerAtBase(SourceSpan marker) {
    report(
        UNINDENTED_LIST,
        marker,
        quote(marker) + " is not indented as a list is, so it is read as text",
        ("indent it two spaces more than the text around it, or write \\" + quote(marker))
            + (quote(marker).equals("#") ? " (a heading starts with *)" : ""));
  }

  void starsWithoutSpace(SourceSpan stars) {
    report(
        HEADER_WITHOUT_SPACE,
        stars,
        "no space and title follow " + quote(stars) + ", so it is read as text, not as a heading",
        "add the space for a heading, write \\* for a plain star, or use \\i{…} or \\b{…}");
  }

  void checkNoBreakSpace(Cursor lineStart) {
    if (Syntax.isNoBreakSpace(lineStart.peek(0))) {
      report(
          LEADING_NO_BREAK_SPACE,
          lineStart.look(1),
          "this line starts with a no-break space, which is read as text, not as indentation",
          "use plain spaces, or put a \\ before it to keep it");
    } else if (LineKind.isMarkerWithNoBreakSpace(lineStart)) {
      report(
          Code.MARKER_WITHOUT_SPACE,
          lineStart.look(2),
          "a no-break space follows this marker, so it is read as text, not as an item",
          "use a plain space, or put a \\ before the marker to keep it");
    }
  }

  void badModeLine(SourceSpan modeLine, Dialect.ModeLineProblem problem) {
    switch (problem) {
      case SUBDOCS ->
          report(
              BAD_MODE_LINE,
              modeLine,
              "subdocs lists something that is not a tag name, so that part is ignored",
              "write plain names, and ; before the next setting, as in subdocs: aside, box;");
      case BACKTICKS ->
          report(
              BAD_MODE_LINE,
              modeLine,
              "backticks is neither t nor nil, so it is ignored",
              "write backticks: t;");
      case PROSE ->
          report(
              BAD_MODE_LINE,
              modeLine,
              "this is read as a mode line and dropped, but it has words that are not settings",
              "move them to a line of their own, or write \\-*- to keep the line as text");
    }
  }

  private void unclosedTag(SourceSpan opener, String fix, String fixIfClosedLater) {
    report(UNCLOSED_TAG, opener, quote(opener) + " is never closed", fix);
    lateCloserHint =
        "if it is for "
            + quote(opener)
            + " on line "
            + opener.first().number()
            + ", "
            + fixIfClosedLater
            + "; else write \\}";
  }

  private void report(Code code, SourceSpan location, String message, String fix) {
    if (filter.shouldReport(code)) {
      queue.add(location.diagnostic(code, message, fix));
    }
  }

  private static String quote(SourceSpan sourceSpan) {
    return Messages.shortened(sourceSpan.text());
  }
}
