package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.cli.args.BadConfigurationException;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.Output;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.Version;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.job.JobRunner;
import dev.markup.cli.terminal.Console;
import dev.markup.cli.terminal.TerminalText;
import dev.markup.cli.terminal.TextDiagnosticPrinter;
import dev.markup.flags.Arguments;
import dev.markup.formats.FormatTable;
import dev.markup.formats.Formats;
import dev.markup.io.Destination;
import dev.markup.report.SystemErrors;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;

/** The {@code markup} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Images are rendered without a display, and FOP writes dates in the default time zone.
    System.setProperty("java.awt.headless", "true");
    System.setProperty("user.timezone", "UTC");
    // Standard output is the document's or the protocol's, whatever a library prints.
    System.setOut(System.err);
    Destination.deleteTemporaryFilesOnExit();
    System.exit(run(Console.ofProcess(), args));
  }

  static int run(Console console, String... args) {
    Optional<Subcommand> subcommand = Subcommand.named(args.length > 0 ? args[0] : "");
    Command command = subcommand.isPresent() ? subcommand.get().create() : new ConvertCommand();
    List<String> commandArgs = List.of(args).subList(subcommand.isPresent() ? 1 : 0, args.length);
    try {
      return run(
              command,
              UsageException.wrapping(() -> new Arguments(command.flags(), commandArgs)),
              console)
          .exitCode();
    } catch (UsageException | FormatTable.BadProviderException e) {
      String name = subcommand.isPresent() ? "markup " + args[0] : "markup";
      console.error().println("markup: " + TerminalText.sanitize(String.valueOf(e.getMessage())));
      console.error().println("Run '" + name + " --help' for the options.");
      return ExitStatus.FATAL.exitCode();
    } catch (BadConfigurationException e) {
      return e.status().exitCode();
    } catch (RuntimeException | Error e) {
      console.error().println("markup: " + SystemErrors.crash(e, ""));
      return ExitStatus.FATAL.exitCode();
    }
  }

  private static ExitStatus run(Command command, Arguments arguments, Console console)
      throws UsageException {
    if (!arguments.has(ReportFlags.HELP) && !arguments.has(ReportFlags.VERSION)) {
      return command.run(arguments, ReportFlags.jobRunner(arguments, console));
    }
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    if (arguments.has(ReportFlags.HELP)) {
      command.help().print(command.flags(), out);
      printProvided("--from", Formats.INPUT, command, out);
      printProvided("--to", Formats.OUTPUT, command, out);
    } else {
      out.println("markup " + Version.current());
    }
    Job print = context -> context.write(Output.STANDARD, text.toString().getBytes(UTF_8));
    var printer = new TextDiagnosticPrinter(console.error(), console.color());
    return JobRunner.of(console, false, printer).run(List.of(print));
  }

  /** Flags list only the built-in formats, since every run makes the flags. */
  private static void printProvided(
      String flag, FormatTable<?> formats, Command command, PrintWriter out) {
    if (command.flags().stream().anyMatch(own -> own.name().equals(flag))
        && !formats.providedNames().isEmpty()) {
      out.println(
          "Other jars add to " + flag + ": " + String.join(", ", formats.providedNames()) + ".");
    }
  }
}
