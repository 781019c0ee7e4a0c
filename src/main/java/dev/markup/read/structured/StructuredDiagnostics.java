package dev.markup.read.structured;

import static dev.markup.report.Messages.quoted;
import static dev.markup.report.Messages.shown;

import dev.markup.diagnostic.Code;
import dev.markup.read.ReaderDiagnostics;
import dev.markup.report.Messages;
import dev.markup.source.DiagnosticQueue;
import dev.markup.source.SourceSpan;
import org.jspecify.annotations.Nullable;

/** The messages and fix hints of the Structured Markup reader. */
final class StructuredDiagnostics extends ReaderDiagnostics {
  /** The last opener in this top-level block that exceeded the nesting limit. */
  private @Nullable SourceSpan tooDeep;

  StructuredDiagnostics(DiagnosticQueue queue, int depthLimit) {
    super(queue, depthLimit);
  }

  void startBlock() {
    tooDeep = null;
  }

  @Override
  public void tooDeep(SourceSpan opener) {
    if (tooDeep == null) {
      super.tooDeep(opener);
    }
    tooDeep = opener;
  }

  /** Suppresses follow-on errors: past the nesting limit, closers can match the wrong openers. */
  @Override
  public void report(Code code, SourceSpan span, String message, String fix) {
    boolean isFollowOn =
        tooDeep != null
            && (code == Code.UNESCAPED_BRACE
                || (code == Code.UNCLOSED_ARGUMENT && span.offset() <= tooDeep.offset()));
    if (!isFollowOn) {
      super.report(code, span, message, fix);
    }
  }

  void unclosedBraces(SourceSpan opener) {
    unclosedOnLine(opener, "}", "{{{ }}} around text");
  }

  void unclosed(SourceSpan opener, String closer, String where) {
    report(
        Code.UNCLOSED_ARGUMENT,
        opener,
        excerpt(opener) + " is never closed",
        "add " + closer + " before " + where);
  }

  void unclosedRaw(SourceSpan opener, RawFence fence, String where) {
    String closer = Messages.shortened(fence.closer());
    if (fence.isMultiline()) {
      unclosed(opener, closer, where);
    } else {
      unclosedOnLine(opener, closer, "{{{! !}}} around raw text");
    }
  }

  void inconsistentIndentation(SourceSpan indentation, char found, char above) {
    report(
        Code.INCONSISTENT_INDENTATION,
        indentation,
        "this line is indented with "
            + spaceName(found)
            + " where one above has "
            + spaceName(above),
        "indent a block and its command the same way; a tab never equals spaces");
  }

  void indentedBelowLine(SourceSpan indentation, SourceSpan command) {
    report(
        Code.ODD_INDENTATION,
        indentation,
        "the argument of " + excerpt(command) + " ends with its line, so this line is outside it",
        "start all of the argument on the line below the command, or indent this less");
  }

  void emptyBlock(SourceSpan mark) {
    report(
        Code.DOUBTFUL_ARGUMENT,
        mark,
        "nothing is indented below this " + quoted(mark.text()) + ", so it gives an empty argument",
        "indent the argument's lines, write \\"
            + mark.text()
            + " for punctuation, or {} for nothing");
  }

  void implicitArgumentAfterText(SourceSpan mark) {
    report(
        Code.DOUBTFUL_ARGUMENT,
        mark,
        "this " + quoted(mark.text()) + " makes the rest of the line one more argument",
        "write \\" + mark.text() + " for punctuation, or put that argument in braces too");
  }

  void redundantSemicolon(SourceSpan semicolon) {
    report(
        Code.DOUBTFUL_ARGUMENT,
        semicolon,
        "this \";\" ends the command, and is not part of the text",
        "write \\; for punctuation, or remove it");
  }

  void detachedOpener(SourceSpan opener, SourceSpan command) {
    report(
        Code.DOUBTFUL_ARGUMENT,
        opener,
        "a space precedes this bracket, so it is text and not an argument of " + excerpt(command),
        "remove the space, or end the command with ;");
  }

  void flattenedCode(SourceSpan opener, SourceSpan command) {
    report(
        Code.DOUBTFUL_ARGUMENT,
        opener,
        "this gives "
            + excerpt(command)
            + " ordinary text, which keeps no line ends or indentation",
        "for raw text, write ! in place of : or {{{! !}}} in place of {{{ }}}");
  }

  void loneEscapedBrace(SourceSpan escape) {
    report(
        Code.DOUBTFUL_ARGUMENT,
        escape,
        "\\{ is not closed on its line, so it is a literal brace",
        "add }, write \\{{{ }}} around text of several lines, or write { alone for a brace");
  }

  void strayBrace(SourceSpan brace) {
    report(
        Code.UNESCAPED_BRACE,
        brace,
        "this } closes nothing, so it is text",
        "remove it, or write \\}");
  }

  void strayBackslash(SourceSpan backslash) {
    report(
        Code.STRAY_BACKSLASH,
        backslash,
        "this backslash starts neither a command nor an escape, so it is text",
        "remove it, or write \\\\");
  }

  void unknownEscape(SourceSpan escape) {
    report(
        Code.STRAY_BACKSLASH,
        escape,
        excerpt(escape) + " is not an escape in a string, so it is kept as written",
        "write \\\\, or use single quotes, which have no escapes");
  }

  void duplicateKey(SourceSpan item, String key) {
    report(
        Code.DUPLICATE_KEY,
        item,
        "the key " + shown(key) + " is already used, and a lookup finds only its first item",
        "remove or rename one of them");
  }

  void badItem(SourceSpan found, String expected, String fix) {
    report(
        Code.BAD_ITEM, found, "expected " + expected + ", but found " + shown(found.text()), fix);
  }

  void badKey(SourceSpan found) {
    badItem(
        found, "a key", "put it in quotes, unless it has only letters, digits, _ and full stops");
  }

  void badValue(SourceSpan found) {
    badItem(
        found,
        "a string, a number, a measurement, a timestamp, a collection, true, false or nil",
        FixHints.forValue(found.text()));
  }

  void missingValue(SourceSpan before) {
    report(
        Code.BAD_ITEM,
        before,
        "expected a value after " + shown(before.text()),
        "write it on the same line, or write nil");
  }

  void missingComma(SourceSpan found, boolean hasKey) {
    badItem(found, "a comma or ]", FixHints.afterValue(found.text(), hasKey));
  }

  void unclosedString(SourceSpan quotes) {
    report(
        Code.BAD_ITEM,
        quotes,
        "expected a closing " + quotes.text() + " before the line ends",
        "an item must be on one line; in double quotes, \\n is a line end");
  }

  private void unclosedOnLine(SourceSpan opener, String closer, String longForm) {
    report(
        Code.UNCLOSED_ARGUMENT,
        opener,
        excerpt(opener) + " is not closed on its line",
        "add " + closer + ", or write " + longForm + " of several lines");
  }

  private static String spaceName(char space) {
    return space == ' ' ? "a space" : space == '\t' ? "a tab" : Messages.character(space);
  }

  private static String excerpt(SourceSpan source) {
    return Messages.shortened(source.text());
  }
}
