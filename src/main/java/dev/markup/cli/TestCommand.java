package dev.markup.cli;

import dev.markup.cases.CaseSettings;
import dev.markup.cli.args.FilterFlag;
import dev.markup.cli.args.ProjectFlags;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.Output;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.GoldenTestRun;
import dev.markup.cli.job.JobRunner;
import dev.markup.driver.DefaultProject;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import java.util.List;

/** {@code markup test}: runs golden-file cases. */
final class TestCommand implements Command {

  private static final Flag UPDATE =
      Flag.toggle("--update", "Save the actual results as the expected ones, and list the files.");

  private static final Flag IGNORE_LAYOUT =
      Flag.toggle("--ignore-layout", "Ignore white space next to XML tags, except in pre.");

  private static final Flag MATCH =
      Flag.withValue(
          "--match",
          "PATTERN",
          "Run only the cases with this in their paths; * is any text. Can be repeated.");
  private static final Flag MAX_DIFFERENCES =
      Flag.withValue(
          "--max-differences", "N", "How many differences to show for a file. Default: 20.");
  private static final Flag JUNIT_XML =
      Flag.withValue("--junit-xml", "FILE", "Also write a report for a CI server.");
  private static final Flag CONFIG =
      Flag.withValue(ProjectFlags.CONFIG.name(), "FILE", "Apply this markup.toml to the cases.");

  @Override
  public List<Flag> flags() {
    return Flag.concat(
        List.of(UPDATE, IGNORE_LAYOUT, MATCH, MAX_DIFFERENCES, JUNIT_XML, CONFIG),
        FilterFlag.ALL,
        ReadFlags.ALL,
        ReportFlags.ALL);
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
          NAME.options           its flags; with --config and no input, a whole book\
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
    CaseSettings.Comparing comparing =
        UsageException.wrapping(
            () ->
                new CaseSettings.Comparing(
                    arguments.has(ReportFlags.STRICT),
                    arguments.has(IGNORE_LAYOUT),
                    arguments.number(
                        MAX_DIFFERENCES, CaseSettings.Comparing.EXACTLY.maxDifferences())));
    DefaultProject project =
        FilterFlag.apply(arguments, ProjectFlags.loadForCases(arguments, runner), "test");
    String report = arguments.value(JUNIT_XML);
    return new GoldenTestRun(CaseSettings.of(project, comparing), arguments.has(UPDATE))
        .run(
            FileNames.paths(arguments.operands()),
            arguments.values(MATCH),
            report == null ? null : new Output(report, FileNames.path(report), true),
            runner.withOptions(project.readOptions()));
  }
}
