package dev.markup.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.markup.book.theme.Themes;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.Output;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.Job;
import dev.markup.cli.job.JobRunner;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import java.util.List;

/** {@code markup theme}: prints a built-in theme, as a start for one's own. */
final class ThemeCommand implements Command {
  @Override
  public List<Flag> flags() {
    return List.of(ReportFlags.HELP, ReportFlags.VERSION);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        "markup theme " + String.join("|", Themes.NAMES),
        "Prints a built-in theme as a commented TOML file, to start your own from.",
        "",
        "",
        """
        Example:
          markup theme book > mine.toml            then set theme = "mine.toml"

        Exit status: 0 done, 2 usage error.\
        """);
  }

  @Override
  public ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException {
    if (arguments.operands().size() != 1) {
      throw new UsageException("name one theme: " + String.join(", ", Themes.NAMES));
    }
    String name = arguments.operands().get(0);
    if (!Themes.NAMES.contains(name)) {
      throw new UsageException(Themes.unknown(name));
    }
    Job print = context -> context.write(Output.STANDARD, Themes.text(name).getBytes(UTF_8));
    return runner.run(List.of(print));
  }
}
