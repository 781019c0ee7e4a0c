package dev.markup.workbench;

import dev.markup.report.Messages;
import dev.markup.source.SourceSpan;

/**
 * One token or rule of an indented outline. A parse tree is a list of rows in pre-order.
 *
 * @param name a token's type, or a rule's name with the label of the matched alternative
 * @param sourceSpan the token or, for a rule, its first token
 */
public record OutlineRow(int depth, String name, boolean isToken, SourceSpan sourceSpan) {
  /** Returns a token's text. It is empty for a synthetic token, and for a rule. */
  public String text() {
    return isToken ? sourceSpan.text() : "";
  }

  /** Returns the line and the column where the row starts. */
  public String position() {
    return sourceSpan.range().line() + ":" + sourceSpan.range().column();
  }

  /** Returns the row as an indented line. */
  public String line() {
    String text = text().isEmpty() ? "" : " " + Messages.quoted(text());
    return "  ".repeat(depth) + name + (isToken ? " " + position() : "") + text;
  }
}
