package dev.markup.cli;

import dev.markup.cases.CaseSettings;
import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.GoldenTestRun;
import dev.markup.cli.job.JobRunner;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.options.ReadOptions;
import java.nio.file.Path;
import java.util.List;

/** {@code markup test}: runs golden-file cases. */
final class TestCommand implements Command {

  private static final Flag UPDATE =
      Flag.toggle("--update", "Save the actual results as the expected ones, and list the files.");

  private static final Flag IGNORE_LAYOUT =
      Flag.toggle("--ignore-layout", "Ignore white space next to XML tags, except in pre.");

  @Override
  public List<Flag> flags() {
    return Flag.concat(List.of(UPDATE, IGNORE_LAYOUT), ReadFlags.ALL, ReportFlags.ALL);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        "markup test [OPTION...] DIR...",
        """
        Compares each input in the folders (except fixtures) with the files next to it:
          NAME.xml, NAME.json    its tree
          NAME.html, .tex, .rtf  its output, if its flags have --to html, latex or rtf
          NAME.diagnostics       one LINE CODE line per diagnostic
          NAME.error             at least one error
          NAME.options           its flags\
        """,
        "DIR",
        "A folder of cases, or one input.",
        """
        Examples:
          markup test golden/                      run all the cases
          markup test --update golden/new.markup   write one case's expected files

        Exit status: 0 all pass; 1 a case fails, or there are no cases;
        2 usage error, or a file cannot be read or written.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException {
    if (arguments.operands().isEmpty()) {
      throw new UsageException("name a folder of cases, or one input");
    }
    ReadOptions options = InputFlags.readOptions(arguments, runner);
    CaseSettings settings =
        CaseSettings.of(options, arguments.has(ReportFlags.STRICT), arguments.has(IGNORE_LAYOUT));
    List<Path> paths = FileNames.paths(arguments.operands());
    return runner
        .withOptions(options)
        .run(
            List.of(
                context -> new GoldenTestRun(settings, arguments.has(UPDATE), context).run(paths)));
  }
}
