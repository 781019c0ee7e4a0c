package dev.markup.cli.args;

import dev.markup.cli.files.UsageException;
import dev.markup.cli.job.CommandFilter;
import dev.markup.driver.DefaultProject;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import java.util.List;

/** The flag that pipes a document through other programs. No file can give it. */
public final class FilterFlag {
  private static final Flag FILTER =
      Flag.withValue(
          "--filter", "COMMAND", "Pipe the JSON tree through a shell command. Can be repeated.");

  public static final List<Flag> ALL = List.of(FILTER);

  private FilterFlag() {}

  /** The programs are told the name of the output format. */
  public static DefaultProject apply(Arguments arguments, DefaultProject project, String format)
      throws UsageException {
    DefaultProject filtered = project;
    for (String command : arguments.values(FILTER)) {
      if (command.isBlank()) {
        throw new UsageException("--filter needs a command");
      }
      filtered =
          filtered.withOptions(
              options ->
                  options.withFilter(
                      new CommandFilter(command, format, project.readOptions().limits())));
    }
    return filtered;
  }
}
