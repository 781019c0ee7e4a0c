package dev.markup.cli.help;

import dev.markup.flags.Flag;
import java.util.List;

/** What the help, the man page and the completion need to know about a command. */
public interface CommandUsage {
  List<Flag> flags();

  HelpText help();

  /** Returns the valid values of the first operand, or an empty list if it is unrestricted. */
  default List<String> tools() {
    return List.of();
  }
}
