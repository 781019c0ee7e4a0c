package dev.markup.cli;

import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.ProjectFlags;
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
import dev.markup.cli.job.JobRunner;
import dev.markup.driver.DefaultProject;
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
import java.util.stream.Stream;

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
        InputFlags.forFormats(List.of(Formatter.LANGUAGE.name())),
        ReportFlags.ALL);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        "markup fmt [OPTION...] [FILE...]",
        "Rewraps Markup files and tidies their indentation, in place.",
        "FILE",
        "A document or a folder of documents. Standard input if - or none.",
        """
        Examples:
          markup fmt chapter.txt                   format a file
          markup fmt --check book/                 fail if any .markup file would change
          markup fmt --width 60 < a.txt            to standard output

        Exit status: 0 done; 1 a file was skipped, or with --check would change;
        2 usage error, or a file cannot be read or written.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException {
    List<String> files = arguments.operands();
    DefaultProject project = ProjectFlags.load(files, arguments, runner);
    InputFlags.checkGrammarIsUsed(project, Stream.of(Formatter.LANGUAGE), arguments, runner);
    ReadOptions options = project.readOptions();
    Formatter formatter =
        new Formatter(options, WidthFlag.options(arguments).width(), arguments.has(RECOVER));
    Optional<InputFormat> explicitFormat = InputFlags.format(arguments);
    // A folder's .txt files are often not Markup, and rewrapping would damage them.
    InputFinder finder =
        explicitFormat.isPresent()
            ? InputFinder.ofDocuments(explicitFormat)
            : InputFinder.ofExtension(Formatter.LANGUAGE.extensions().get(0));
    List<Job> jobs = new ArrayList<>();
    for (Input input : finder.find(files, options)) {
      if (!input.format().equals(Formatter.LANGUAGE)) {
        throw new UsageException(
            "fmt formats only Markup, and " + input.name() + " is " + input.format().name());
      }
      String extension = FileTree.extension(input.name());
      if (explicitFormat.isEmpty()
          && !extension.isEmpty()
          && Formats.INPUT.withExtension(extension).isEmpty()) {
        throw new UsageException(
            input.name() + " has no Markup extension; if it is Markup, use --from markup");
      }
      jobs.add(
          context ->
              context
                  .open(input, (bytes, listener) -> formatter.format(input.name(), bytes, listener))
                  .ifPresent(
                      formatted -> writeOrCheck(formatted, input, arguments.has(CHECK), context)));
    }
    return runner.withOptions(options).run(jobs);
  }

  private void writeOrCheck(
      Formatted formatted, Input input, boolean checkOnly, JobContext context) {
    formatted.refusal().ifPresent(context::report);
    if (checkOnly) {
      formatted.change().ifPresent(context::report);
    } else if (input.file() == null) {
      // An editor that pipes its buffer through must get the text back, formatted or not.
      context.write(Output.STANDARD, formatted.bytes());
    } else if (formatted.change().isPresent()) {
      context.write(new Output(input.name(), input.file(), false), formatted.bytes());
    }
  }
}
