package dev.markup.cli.args;

import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.JobRunner;
import dev.markup.cli.terminal.Console;
import dev.markup.cli.terminal.JsonDiagnosticPrinter;
import dev.markup.cli.terminal.TextDiagnosticPrinter;
import dev.markup.diagnostic.Diagnostic;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The flags that control diagnostics, and {@code --help} and {@code --version}. */
public final class ReportFlags {

  public static final Flag STRICT = Flag.toggle("--strict", "Count warnings as errors.");

  private static final Flag DIAGNOSTICS =
      Flag.withValue(
              "--diagnostics",
              "text|json",
              "How to show problems on standard error. JSON is one object per line.")
          .withChoices(List.of("text", "json"));

  public static final Flag HELP = new Flag("-h", "--help", "", "Show this help.");

  public static final Flag VERSION = new Flag("-v", "--version", "", "Show the version.");

  public static final List<Flag> ALL = List.of(STRICT, DIAGNOSTICS, HELP, VERSION);

  private ReportFlags() {}

  /** Returns a runner that reports diagnostics as these flags ask. */
  public static JobRunner jobRunner(Arguments arguments, Console console) throws UsageException {
    return JobRunner.of(console, arguments.has(STRICT), printer(arguments, console));
  }

  private static Consumer<Diagnostic> printer(Arguments arguments, Console console)
      throws UsageException {
    String form = Objects.requireNonNullElse(arguments.value(DIAGNOSTICS), "text");
    if (form.equalsIgnoreCase("json")) {
      return new JsonDiagnosticPrinter(console.error());
    } else if (form.equalsIgnoreCase("text")) {
      return new TextDiagnosticPrinter(console.error(), console.color());
    }
    throw new UsageException("--diagnostics takes text or json, not '" + form + "'");
  }
}
