package dev.markup.cli;

import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.JobRunner;
import dev.markup.cli.job.NewFilesJob;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.io.Resources;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** {@code markup init}: writes a small book to start from. */
final class InitCommand implements Command {
  private static final List<String> FILES = List.of("markup.toml", "start.markup", "next.markup");

  @Override
  public List<Flag> flags() {
    return List.of(ReportFlags.HELP, ReportFlags.VERSION);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        "markup init DIR",
        "Starts a small book in a folder. It overwrites nothing.",
        "",
        "",
        """
        Example:
          markup init mybook && cd mybook && markup serve

        Exit status: 0 done; 2 usage error, or a file is there or cannot be written.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException {
    if (arguments.operands().size() != 1) {
      throw new UsageException("name one folder for the book, or . for this one");
    }
    Path folder = FileNames.path(arguments.operands().get(0));
    Map<Path, String> files = new LinkedHashMap<>();
    for (String name : FILES) {
      files.put(
          folder.resolve(name).normalize(), Resources.text(InitCommand.class, "starter/" + name));
    }
    return runner.run(List.of(new NewFilesJob(files, false)));
  }
}
