package dev.markup.cli;

import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import java.util.List;

/** Something that the command line can ask for. */
interface Command {
  List<Flag> flags();

  Help help();

  /** Returns the words of which the first operand must be one, if there are any. */
  default List<String> tools() {
    return List.of();
  }

  Status run(Arguments arguments, Console console) throws UsageException;
}
