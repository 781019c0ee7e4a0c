package dev.markup.read.markdown;

import static dev.markup.report.Messages.shortened;
import static dev.markup.report.Messages.shown;

import dev.markup.diagnostic.Code;
import dev.markup.read.ReaderDiagnostics;
import dev.markup.schema.Nesting;
import dev.markup.source.DiagnosticQueue;
import dev.markup.source.SourceSpan;

/** The words for what is doubtful in a document. Only a limit gives an error. */
final class Faults extends ReaderDiagnostics {

  private boolean hasPassedLimit;

  Faults(DiagnosticQueue findings, int depthLimit) {
    super(findings, depthLimit);
  }

  /** Returns whether an opener fits, and reports the first that does not. */
  boolean admits(Nesting inside, SourceSpan opener) {
    if (!fits(inside) && !hasPassedLimit) {
      hasPassedLimit = true;
      tooDeep(opener);
    }
    return fits(inside);
  }

  /** Like {@link #admits(Nesting, SourceSpan)}, for the marker that starts a row. */
  boolean admits(Nesting inside, Row row) {
    return fits(inside) || admits(inside, row.passageOfFirst());
  }

  void undefinedNote(SourceSpan reference, String name) {
    report(
        Code.UNDEFINED_NOTE,
        reference,
        "the note " + shown(name) + " is not defined, so the reference stays text",
        "define it on a line that starts with [^"
            + shortened(name)
            + "]:, or write \\[ for a plain bracket");
  }

  void undefinedLink(SourceSpan link, String name) {
    report(
        Code.UNDEFINED_LINK,
        link,
        "no link is defined as " + shown(Spelling.oneLine(name)) + ", so the name stays text",
        "define it outside any quote or list, as [name]: url, or write \\[ for a plain bracket");
  }

  void badTarget(SourceSpan opener) {
    report(
        Code.DOUBTFUL_URL,
        opener,
        "this is not a URL and a title in parentheses, so the link stays text",
        "put a URL with spaces in < >, and a title in quotes");
  }

  void unused(SourceSpan definition, String name) {
    report(
        Code.UNUSED_DEFINITION,
        definition,
        "nothing uses the definition of " + shown(name) + ", so it is left out",
        "use it or remove it; if the line is text, write \\[");
  }

  void redefined(SourceSpan earlier, String name, SourceSpan later) {
    report(
        Code.CONFLICTING_DEFINITION,
        earlier,
        shown(name)
            + " is defined again on line "
            + later.range().line()
            + ", so this definition is not used",
        "remove or rename one of them");
  }

  void unclosedFence(Row fence) {
    report(
        Code.UNCLOSED_CODE_BLOCK,
        fence.trimmed().sourceSpan(),
        "no later line closes this fence, so it starts no code block",
        "close it with just as many signs, indented alike");
  }

  void unclosedElement(SourceSpan opener, String name) {
    report(
        Code.UNCLOSED_HTML,
        opener,
        "<" + name + "> has no closer, so what follows it is read as Markdown",
        "end it with </" + name + ">");
  }

  void frontMatter(Row rule) {
    report(
        Code.FRONT_MATTER,
        rule.trimmed().sourceSpan(),
        "Markdown Extra has no front matter, so these lines are a rule and text",
        "remove them, and give the title and the author in markup.toml");
  }

  void listInParagraph(Row item) {
    report(
        Code.MISSING_BLANK_LINE,
        item.passageOfFirst(),
        "a list cannot interrupt a paragraph, so this line is text",
        "put a blank line above the list, or wrap the paragraph elsewhere");
  }

  void flattenedItem(Row item) {
    report(
        Code.ODD_INDENTATION,
        item.passageOfFirst(),
        "this item is indented more than the one above it, but not enough to lie inside it",
        "indent each level of a list by four spaces");
  }

  void closingHash(Row hash) {
    report(
        Code.UNPAIRED_DELIMITER,
        hash.sourceSpan(),
        "a # at the end of a header closes it, so this one is left out",
        "write \\# to keep it");
  }
}
