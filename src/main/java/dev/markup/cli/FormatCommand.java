package dev.markup.cli;

import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.args.WidthFlag;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.InputFinder;
import dev.markup.cli.files.Output;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.job.JobContext;
import dev.markup.cli.terminal.Console;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.fmt.Formatted;
import dev.markup.fmt.Formatter;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code markup fmt}: tidies the layout of Markup files. */
final class FormatCommand implements Command {

  private static final Flag CHECK =
      Flag.toggle("--check", "Only report the files that would change.");

  private static final Flag RECOVER =
      Flag.toggle("--recover", "Format a file despite errors and warnings.");

  @Override
  public List<Flag> flags() {
    return Flag.concat(
        List.of(CHECK, RECOVER),
        WidthFlag.ALL,
        InputFlags.reading(List.of(Formatter.LANGUAGE.name())),
        ReportFlags.ALL);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        "markup fmt [OPTION...] [FILE...]",
        "Rewraps Markup files and tidies their indentation, in place.",
        "FILE",
        "A document or a folder of them. Standard input if - or none.",
        """
        Examples:
          markup fmt chapter.txt                   format a file
          markup fmt --check book/                 fail if any .markup file would change
          markup fmt --width 60 < a.txt            to standard output

        Exit status: 0 done; 1 a file was left alone, or with --check would change;
        2 wrong usage, or a file cannot be read or written.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws UsageException {
    List<String> files = arguments.operands();
    ReadOptions options = InputFlags.project(files, arguments, console).reading();
    Formatter formatter =
        new Formatter(options, WidthFlag.options(arguments).width(), arguments.has(RECOVER));
    Optional<InputFormat> named = InputFlags.format(arguments);
    // A folder's .txt files are often not Markup, and rewrapping would spoil them.
    InputFinder finder =
        named.isPresent()
            ? InputFinder.ofDocuments(named)
            : InputFinder.ofExtension(Formatter.LANGUAGE.extensions().get(0));
    List<Job> jobs = new ArrayList<>();
    for (Input input : finder.find(files)) {
      if (!input.format().equals(Formatter.LANGUAGE)) {
        throw new UsageException(
            "fmt formats only Markup, and " + input.name() + " is " + input.format().name());
      }
      String extension = FileTree.extension(input.name());
      if (named.isEmpty()
          && !extension.isEmpty()
          && Formats.INPUT.withExtension(extension).isEmpty()) {
        throw new UsageException(
            input.name() + " is not named as Markup; if it is, give --from markup");
      }
      jobs.add(
          context ->
              context
                  .open(input, (bytes, listener) -> formatter.format(input.name(), bytes, listener))
                  .ifPresent(
                      formatted -> deliver(formatted, input, arguments.has(CHECK), context)));
    }
    return ReportFlags.jobRunner(arguments, console, options).run(jobs);
  }

  private void deliver(Formatted formatted, Input input, boolean checks, JobContext context) {
    formatted.refusal().ifPresent(context::report);
    if (checks) {
      formatted.change().ifPresent(context::report);
    } else if (input.file() == null) {
      // An editor that pipes its buffer through must get the text back, formatted or not.
      context.write(Output.STANDARD, formatted.bytes());
    } else if (formatted.change().isPresent()) {
      context.write(new Output(input.name(), input.file(), false), formatted.bytes());
    }
  }
}
