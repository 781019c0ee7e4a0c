package dev.markup.cli;

import dev.markup.cli.args.FilterFlag;
import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.ProjectFlags;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.InputFinder;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.BookCheckJob;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.job.JobRunner;
import dev.markup.driver.DefaultProject;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import java.util.List;

/** {@code markup check}: reports the diagnostics of documents, and writes no output. */
final class CheckCommand implements Command {

  @Override
  public List<Flag> flags() {
    return Flag.concat(FilterFlag.ALL, InputFlags.ALL, ReportFlags.ALL);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        "markup check [OPTION...] [FILE...]",
        "Checks documents as one book and reports problems. Writes no output.",
        "FILE",
        "A document or a folder of documents; - is standard input. Default: the configured chapters, else -.",
        """
        Examples:
          markup check chapter.txt                 show what to fix
          markup check --strict book/              fail on a warning in any file
          markup check --diagnostics json *.txt    for an editor or a script

        Exit status: 0 no errors, 1 errors, 2 usage error or an unreadable file.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException {
    List<String> files = arguments.operands();
    DefaultProject project = ProjectFlags.load(files, arguments, runner);
    InputFinder finder = InputFinder.ofDocuments(InputFlags.format(arguments));
    List<Input> chapters =
        ProjectFlags.chaptersOf(project).isEmpty()
            ? List.of()
            : finder.find(ProjectFlags.chaptersOf(project), project.readOptions());
    List<Input> requested =
        files.isEmpty() && !chapters.isEmpty()
            ? chapters
            : finder.find(files, project.readOptions());
    InputFlags.checkGrammarIsUsed(
        project, requested.stream().map(Input::format), arguments, runner);
    Job job = BookCheckJob.of(requested, chapters, FilterFlag.apply(arguments, project, "check"));
    return runner.withOptions(project.readOptions()).run(List.of(job));
  }
}
