package dev.markup.cli.terminal;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.diagnostic.Excerpt;
import dev.markup.diagnostic.Severity;
import dev.markup.tree.Range;
import java.io.PrintStream;
import java.util.function.Consumer;

/** Prints a diagnostic as a {@code file:line:column} line, the source line, carets and a fix. */
public final class TextDiagnosticPrinter implements Consumer<Diagnostic> {
  private static final int GUTTER = 5;
  private static final String RED = "\033[1;31m";
  private static final String YELLOW = "\033[1;33m";
  private static final String RESET = "\033[0m";

  private final PrintStream out;
  private final boolean color;

  public TextDiagnosticPrinter(PrintStream out, boolean color) {
    this.out = out;
    this.color = color;
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    String number = Integer.toString(diagnostic.range().line());
    String gutter = " ".repeat(Math.max(GUTTER, number.length()));
    StringBuilder text =
        new StringBuilder(colorize(TerminalText.sanitize(diagnostic.toString()), diagnostic));
    if (!diagnostic.excerpt().text().isEmpty()) {
      text.append('\n').append(gutter.substring(number.length())).append(number).append(" | ");
      text.append(TerminalText.sanitize(diagnostic.excerpt().text()));
      text.append('\n').append(gutter).append(" | ").append(carets(diagnostic));
    }
    if (!diagnostic.fix().isEmpty()) {
      text.append('\n')
          .append(gutter)
          .append(" = ")
          .append(TerminalText.sanitize(diagnostic.fix()));
    }
    out.println(text);
  }

  private String carets(Diagnostic diagnostic) {
    Excerpt excerpt = diagnostic.excerpt();
    Range range = diagnostic.range();
    int[] characters = excerpt.text().codePoints().toArray();
    int start = Math.min(range.column() - excerpt.firstColumn(), characters.length);
    int end =
        range.endLine() > range.line()
            ? characters.length
            : Math.min(range.endColumn() - excerpt.firstColumn(), characters.length);
    int before = TerminalText.width(new String(characters, 0, start));
    int under = TerminalText.width(new String(characters, start, Math.max(0, end - start)));
    return " ".repeat(before) + colorize("^".repeat(Math.max(1, under)), diagnostic);
  }

  private String colorize(String text, Diagnostic diagnostic) {
    boolean isProblem = diagnostic.severity() != Severity.INFO;
    return color && isProblem ? (diagnostic.isError() ? RED : YELLOW) + text + RESET : text;
  }
}
