package dev.markup.cli;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** The flags that say what the command tells. */
final class ReportFlags {

  static final Flag STRICT = Flag.toggle("--strict", "Count warnings as errors.");

  private static final Flag DIAGNOSTICS =
      Flag.valued(
              "--diagnostics",
              "text|json",
              "How to show problems on standard error. JSON is an object a line.")
          .offering(List.of("text", "json"));

  static final Flag HELP = new Flag("-h", "--help", "", "Show this help.");

  static final Flag VERSION = new Flag("-v", "--version", "", "Show the version.");

  static final List<Flag> ALL = List.of(STRICT, DIAGNOSTICS, HELP, VERSION);

  private ReportFlags() {}

  static Consumer<Diagnostic> printer(Arguments arguments, Console console) throws UsageException {
    String form = Objects.requireNonNullElse(arguments.value(DIAGNOSTICS), "text");
    if (form.equalsIgnoreCase("json")) {
      return new JsonDiagnostics(console.error());
    } else if (form.equalsIgnoreCase("text")) {
      return new TextDiagnostics(console.error(), console.colour());
    }
    throw new UsageException("--diagnostics takes text or json, not '" + form + "'");
  }
}
