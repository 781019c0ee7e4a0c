package dev.markup.read.markdown.syntax;

import static dev.markup.report.Messages.shortened;
import static dev.markup.report.Messages.shown;

import dev.markup.diagnostic.Code;
import dev.markup.read.ReaderDiagnostics;
import dev.markup.schema.Nesting;
import dev.markup.source.DiagnosticQueue;
import dev.markup.source.SourceSpan;

/** The diagnostics of Markdown Extra. All are warnings, except for exceeded limits. */
public final class MarkdownDiagnostics extends ReaderDiagnostics {

  private boolean hasReportedDepth;
  private boolean hasNamedGfm;

  public MarkdownDiagnostics(DiagnosticQueue queue, int depthLimit) {
    super(queue, depthLimit);
  }

  /** Returns whether a nesting is within the limit. Only the first excess is reported. */
  public boolean checkDepth(Nesting inside, SourceSpan opener) {
    if (!fits(inside) && !hasReportedDepth) {
      hasReportedDepth = true;
      tooDeep(opener);
    }
    return fits(inside);
  }

  /** Like {@link #checkDepth(Nesting, SourceSpan)}, for the marker that starts a line. */
  public boolean checkDepth(Nesting inside, LineSlice line) {
    return fits(inside) || checkDepth(inside, line.spanOfFirst());
  }

  public void undefinedNote(SourceSpan reference, String name) {
    report(
        Code.UNDEFINED_NOTE,
        reference,
        "the note " + shown(name) + " is not defined, so the reference stays text",
        "define it on a line that starts with [^"
            + shortened(name)
            + "]:, or write \\[ for a plain bracket");
  }

  public void undefinedLink(SourceSpan link, String name) {
    report(
        Code.UNDEFINED_LINK,
        link,
        "no link is defined as " + shown(MarkdownText.oneLine(name)) + ", so the name stays text",
        "define it outside any quote or list, as [name]: url, or write \\[ for a plain bracket");
  }

  public void malformedTarget(SourceSpan opener) {
    report(
        Code.DOUBTFUL_URL,
        opener,
        "this is not a URL and a title in parentheses, so the link stays text",
        "put a URL with spaces in < >, and a title in quotes");
  }

  public void unused(SourceSpan definition, String name) {
    report(
        Code.UNUSED_DEFINITION,
        definition,
        "the definition of " + shown(name) + " is never used, so it is dropped",
        "use it or remove it; if the line is text, write \\[");
  }

  public void redefined(SourceSpan earlier, String name, SourceSpan later) {
    report(
        Code.CONFLICTING_DEFINITION,
        earlier,
        shown(name)
            + " is defined again on line "
            + later.range().line()
            + ", so this definition is not used",
        "remove or rename one of them");
  }

  public void unclosedFence(LineSlice fence) {
    report(
        Code.UNCLOSED_CODE_BLOCK,
        fence.trimmed().sourceSpan(),
        "no later line closes this fence, so it starts no code block",
        "close it with a fence of the same length and indentation");
  }

  public void unclosedElement(SourceSpan opener, String name) {
    report(
        Code.UNCLOSED_HTML,
        opener,
        "<" + name + "> has no closing tag, so what follows it is read as Markdown",
        "end it with </" + name + ">");
  }

  public void frontMatter(LineSlice rule) {
    report(
        Code.FRONT_MATTER,
        rule.trimmed().sourceSpan(),
        "edition 1 of Markdown Extra has no front matter, so these lines are read as a rule and text",
        "for metadata, use --edition 2, or edition = 2 in markup.toml");
  }

  /** Says once how to read the document as GitHub does. */
  public void meansGfm(LineSlice line, String construct) {
    if (!hasNamedGfm) {
      hasNamedGfm = true;
      report(
          Code.NEEDS_GFM,
          line.spanOfFirst(),
          "this looks like "
              + construct
              + " of GitHub's Markdown, but the file is read as Markdown Extra",
          "use -f gfm, or markdown = \"gfm\" in markup.toml");
    }
  }

  public void listInParagraph(LineSlice item) {
    meansGfm(item, "a list");
    report(
        Code.MISSING_BLANK_LINE,
        item.spanOfFirst(),
        "a list cannot interrupt a paragraph, so this line is text",
        "put a blank line above the list, or wrap the paragraph elsewhere");
  }

  public void flattenedItem(LineSlice item) {
    meansGfm(item, "a nested list");
    report(
        Code.ODD_INDENTATION,
        item.spanOfFirst(),
        "this item is indented more than the one above it, but not enough to nest in it",
        "indent each level of a list by four spaces");
  }

  public void droppedHash(LineSlice hash) {
    report(
        Code.UNPAIRED_DELIMITER,
        hash.sourceSpan(),
        "a # at the end of a heading closes it, so this one is dropped",
        "write \\# to keep it");
  }
}
