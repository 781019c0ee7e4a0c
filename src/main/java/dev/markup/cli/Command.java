package dev.markup.cli;

import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import java.util.List;

/** Something that the command line can ask for. */
interface Command {
  List<Flag> flags();

  Help help();

  Status run(Arguments arguments, Console console) throws UsageException;
}
