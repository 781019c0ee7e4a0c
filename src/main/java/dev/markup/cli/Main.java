package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.write.Destination;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code markup} command. */
public final class Main {
  private Main() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) {
    // Images are drawn without a screen, and FOP writes its dates in the default zone.
    System.setProperty("java.awt.headless", "true");
    System.setProperty("user.timezone", "UTC");
    Destination.deleteDraftsOnExit();
    System.exit(run(Console.ofProcess(), args));
  }

  static int run(Console console, String... args) {
    // Chosen by hand, so that picocli reads the annotations of one command and not of all.
    Optional<Subcommand> subcommand = Subcommand.named(args.length > 0 ? args[0] : "");
    Command command = subcommand.isPresent() ? subcommand.get().create() : new ConvertCommand();
    CommandLine parser = parser(command);
    try {
      parser.parseArgs(subcommand.isPresent() ? Arrays.copyOfRange(args, 1, args.length) : args);
      return (printsHelp(parser, console) ? Status.DONE : command.run(console)).exitCode();
    } catch (ParameterException e) {
      return refuse(explain(e), parser, console);
    } catch (UsageException e) {
      return refuse(String.valueOf(e.getMessage()), parser, console);
    } catch (Project.Refusal e) {
      return e.status.exitCode();
    } catch (RuntimeException | Error e) {
      console.error().println("markup: " + Failures.crash(e, ""));
      return Status.TROUBLE.exitCode();
    }
  }

  private static CommandLine parser(Command command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  private static boolean printsHelp(CommandLine parser, Console console) {
    PrintWriter out = new PrintWriter(new OutputStreamWriter(console.output(), UTF_8));
    if (parser.isUsageHelpRequested()) {
      parser.usage(out, Ansi.OFF);
    } else if (parser.isVersionHelpRequested()) {
      out.println("markup " + Version.current());
    }
    out.flush();
    return parser.isUsageHelpRequested() || parser.isVersionHelpRequested();
  }

  private static String explain(ParameterException fault) {
    if (fault instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
      String option = unmatched.getUnmatched().get(0);
      String nearest = String.join(" or ", unmatched.getSuggestions());
      return "unknown option " + option + (nearest.isEmpty() ? "" : "; try " + nearest);
    }
    return String.valueOf(fault.getMessage());
  }

  private static int refuse(String reason, CommandLine parser, Console console) {
    console.error().println("markup: " + Printable.of(reason));
    console.error().println("Run '" + parser.getCommandName() + " --help' for the options.");
    return Status.TROUBLE.exitCode();
  }
}
