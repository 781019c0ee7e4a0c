package dev.markup.cli.terminal;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.report.Diagnostics;
import dev.markup.text.Json;
import java.io.PrintStream;
import java.util.function.Consumer;

/** Prints each diagnostic as a JSON object on its own line. */
public final class JsonDiagnosticPrinter implements Consumer<Diagnostic> {

  private final PrintStream out;

  public JsonDiagnosticPrinter(PrintStream out) {
    this.out = out;
  }

  @Override
  public void accept(Diagnostic diagnostic) {
    // Some readers would split the line at U+2028.
    out.println(Json.inAscii(Diagnostics.fieldsOf(diagnostic)));
  }
}
