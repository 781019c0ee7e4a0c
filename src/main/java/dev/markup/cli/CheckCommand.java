package dev.markup.cli;

import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.Project;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.InputFinder;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.BookCheckJob;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.terminal.Console;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import java.util.List;

/** {@code markup check}: reads documents for their diagnostics alone. */
final class CheckCommand implements Command {

  @Override
  public List<Flag> flags() {
    return Flag.concat(InputFlags.ALL, ReportFlags.ALL);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        "markup check [OPTION...] [FILE...]",
        "Reports the problems of documents, read as one book, and writes nothing.",
        "FILE",
        "A document or a folder of them; - is standard input. Default: the configured chapters, else -.",
        """
        Examples:
          markup check chapter.txt                 show what to mend
          markup check --strict book/              fail on a warning in any file
          markup check --diagnostics json *.txt    for an editor or a script

        Exit status: 0 no errors, 1 errors, 2 wrong usage or an unreadable file.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, Console console) throws UsageException {
    List<String> files = arguments.operands();
    Project project = InputFlags.project(files, arguments, console);
    InputFinder finder = InputFinder.ofDocuments(InputFlags.format(arguments));
    List<Input> chapters =
        project.chapters().isEmpty() ? List.of() : finder.find(project.chapters());
    List<Input> asked = files.isEmpty() && !chapters.isEmpty() ? chapters : finder.find(files);
    Job job = BookCheckJob.of(asked, chapters, project.book());
    return ReportFlags.jobRunner(arguments, console, project.reading()).run(List.of(job));
  }
}
