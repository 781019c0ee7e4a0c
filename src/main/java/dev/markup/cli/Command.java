package dev.markup.cli;

import dev.markup.cli.files.UsageException;
import dev.markup.cli.help.CommandUsage;
import dev.markup.cli.job.ExitStatus;
import dev.markup.cli.job.JobRunner;
import dev.markup.flags.Arguments;

/** The default command or a subcommand. */
interface Command extends CommandUsage {
  ExitStatus run(Arguments arguments, JobRunner runner) throws UsageException;
}
