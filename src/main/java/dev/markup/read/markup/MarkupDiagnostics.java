package dev.markup.read.markup;

import static dev.markup.diagnostic.Code.BAD_MODE_LINE;
import static dev.markup.diagnostic.Code.NESTING_LIMIT;
import static dev.markup.diagnostic.Code.STRAY_BACKSLASH;
import static dev.markup.diagnostic.Code.UNCLOSED_BACKTICK;
import static dev.markup.diagnostic.Code.UNCLOSED_LINK;
import static dev.markup.diagnostic.Code.UNCLOSED_SECTION;
import static dev.markup.diagnostic.Code.UNCLOSED_TAG;
import static dev.markup.diagnostic.Code.UNESCAPED_BRACE;
import static dev.markup.read.markup.MarkupParser.FORMULA_CLOSE;
import static dev.markup.read.markup.MarkupParser.SECTION_CLOSE;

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

  /** Returns how deep constructs may nest. */
  int depthLimit() {
    return depthLimit;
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

  void unclosedSection(Section section, SourceSpan end) {
    Pair pair = section.start().pair();
    boolean isTagged = section.kind() == Section.Kind.TAGGED;
    report(
        isTagged
            ? UNCLOSED_SECTION
            : pair.closerType() == FORMULA_CLOSE ? Code.UNCLOSED_FORMULA : Code.UNCLOSED_CODE_BLOCK,
        section.opener(),
        quote(section.opener()) + " is never closed",
        ("end it with a line " + pair.closerText() + " at the same indentation")
            + ("; now it runs through line " + end.last().number())
            + (pair.closerType() == SECTION_CLOSE ? " (a heading starts with *)" : ""));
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
        quote(backtick) + " is not closed in its paragraph, so it is read as text",
        "add "
            + quote(backtick)
            + " where the code ends, or write \\"
            + quote(backtick)
            + " for a plain backtick");
  }

  void unclosedFormula(SourceSpan opener) {
    report(
        Code.UNCLOSED_FORMULA,
        opener,
        quote(opener) + " opens no formula, so it is read as text",
        "write $x$ with no space inside the signs, or lines of $$ around a displayed formula, or \\$ for a plain sign");
  }

  void badAttributes(SourceSpan bracket, String result) {
    report(
        Code.BAD_ATTRIBUTES,
        bracket,
        "this list of attributes is malformed or not closed, so " + result,
        "write it as [a=1, b=\"two words\", flag]");
  }

  void duplicateAttribute(SourceSpan token, String key) {
    report(
        Code.DUPLICATE_KEY,
        token,
        "the attribute " + Messages.shortened(key) + " is given twice, so its values are joined",
        "remove one of them");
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
      case EDITION ->
          report(
              BAD_MODE_LINE,
              modeLine,
              "edition is neither 1 nor 2, so it is ignored",
              "write edition: 2;");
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

  void report(Code code, SourceSpan location, String message, String fix) {
    if (filter.shouldReport(code)) {
      queue.add(location.diagnostic(code, message, fix));
    }
  }

  static String quote(SourceSpan sourceSpan) {
    return Messages.shortened(TokenText.joinLines(sourceSpan));
  }
}
