package dev.markup.cli;

import dev.markup.cli.args.FilterFlag;
import dev.markup.cli.args.InputFlags;
import dev.markup.cli.args.PortFlag;
import dev.markup.cli.args.ProjectFlags;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.FormatSelector;
import dev.markup.cli.files.Input;
import dev.markup.cli.files.InputFinder;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.Conversion;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.JobRunner;
import dev.markup.driver.DefaultProject;
import dev.markup.flags.Arguments;
import dev.markup.flags.BookFlags;
import dev.markup.flags.Flag;
import dev.markup.formats.Formats;
import dev.markup.formats.OutputFormat;
import dev.markup.serve.LocalServer;
import dev.markup.serve.Preview;
import java.util.List;

/** {@code markup serve}: shows a book in the browser, and follows each save. */
final class ServeCommand implements Command {
  private static final int DEFAULT_PORT = 3000;

  @Override
  public List<Flag> flags() {
    return Flag.concat(
        List.of(PortFlag.of(DEFAULT_PORT)),
        BookFlags.FOR_SCREENS,
        FilterFlag.ALL,
        InputFlags.ALL,
        ReportFlags.ALL);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        "markup serve [OPTION...] [FILE...]",
        "Shows a book in the browser, and updates it on each save. Saves no page.",
        "FILE",
        "A document, or the folder of a markup.toml. One document is one page, and several are a site. Default: the configured chapters.",
        """
        Examples:
          markup serve                             the book that markup.toml describes
          markup serve --port 8080 notes.markup    one file

        It runs until Ctrl-C. Exit status: 2 usage error, or the port is in use.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException {
    PortFlag.requireServer();
    Preview preview = new Preview();
    WatchLoop loop =
        new WatchLoop(
            runner, arguments.operands(), watching -> build(arguments, watching, preview));
    try (LocalServer server = PortFlag.listen(arguments, DEFAULT_PORT)) {
      preview.finishBuild(loop.start());
      PortFlag.start(server, preview, runner);
      return loop.follow(preview::finishBuild);
    }
  }

  private static ExitStatus build(Arguments arguments, JobRunner runner, Preview preview)
      throws UsageException {
    List<String> files = arguments.operands();
    DefaultProject project = ProjectFlags.load(files, arguments, runner);
    boolean isProject = ProjectFlags.meanChapters(files, project);
    if (files.isEmpty() && !isProject) {
      throw new UsageException(
          "name the files to show, or list them as chapters in markup.toml; 'markup init DIR' starts a book");
    }
    List<Input> inputs =
        InputFinder.ofFiles(
                InputFlags.format(arguments),
                "name its files, or list them as chapters in its markup.toml")
            .find(isProject ? ProjectFlags.chaptersOf(project) : files, project.readOptions());
    InputFlags.checkGrammarIsUsed(project, inputs.stream().map(Input::format), arguments, runner);
    boolean isSite = isProject || inputs.size() > 1;
    OutputFormat format = FormatSelector.named(isSite ? "site" : "html", Formats.OUTPUT);
    DefaultProject shown =
        FilterFlag.apply(arguments, ProjectFlags.withBookFlags(project, arguments), format.name());
    return runner
        .withOptions(project.readOptions())
        .run(List.of(new Conversion(shown, inputs, format).toMemory(preview::show)));
  }
}
