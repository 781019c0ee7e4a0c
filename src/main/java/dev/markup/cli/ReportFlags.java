package dev.markup.cli;

import dev.markup.diagnostic.Diagnostic;
import java.util.function.Consumer;
import picocli.CommandLine.Option;

/** The flags that say what the command tells. */
final class ReportFlags {
  /** The values of {@code --diagnostics}. */
  enum Form {
    TEXT,
    JSON
  }

  @Option(names = "--strict", description = "Count warnings as errors.")
  private boolean strict;

  @Option(
      names = "--diagnostics",
      paramLabel = "text|json",
      description = "How to show problems on standard error. JSON is an object a line.")
  private Form form = Form.TEXT;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-v", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  boolean isStrict() {
    return strict;
  }

  Consumer<Diagnostic> printer(Console console) {
    return form == Form.JSON
        ? new JsonDiagnostics(console.error())
        : new TextDiagnostics(console.error(), console.colour());
  }
}
