package dev.markup.cli;

import dev.markup.cli.args.Environment;
import dev.markup.cli.args.ReportFlags;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.HelpText;
import dev.markup.cli.help.Version;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.JobRunner;
import dev.markup.cli.terminal.Console;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.lsp.MarkupServer;
import java.util.List;

/** {@code markup lsp}: the language server. */
final class LspCommand implements Command {
  private static final Flag STDIO =
      Flag.toggle("--stdio", "Changes nothing. Some editors give it to every server.");

  @Override
  public List<Flag> flags() {
    return List.of(STDIO, ReportFlags.HELP, ReportFlags.VERSION);
  }

  @Override
  public HelpText help() {
    return new HelpText(
        "markup lsp",
        "Speaks the Language Server Protocol on standard input and output. An editor\nstarts it, and its settings are those of markup.toml.",
        "",
        "",
        "Exit status: 0 the editor has shut it down; 1 the editor has gone;\n2 usage error.");
  }

  @Override
  public ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException {
    if (!arguments.operands().isEmpty()) {
      throw new UsageException("lsp takes no files; the editor opens them");
    }
    Console console = runner.console();
    return MarkupServer.run(
            console.input(), console.output(), Version.current(), Environment.cacheFolder())
        ? ExitStatus.SUCCESS
        : ExitStatus.FAILURE;
  }
}
