package dev.markup.cli.help;

import dev.markup.flags.Flag;
import dev.markup.io.Resources;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Generates the completion script for bash and zsh. Picocli's own script treats a word anywhere in
 * the line as a subcommand, and gives two flags the same choices if their values share a label.
 */
public final class ShellCompletion {
  private ShellCompletion() {}

  public static String script(CommandUsage convert, Map<String, CommandUsage> subcommands) {
    StringBuilder cases = new StringBuilder(casesOf("", convert));
    subcommands.forEach((name, command) -> cases.append(casesOf(name, command)));
    return Resources.text(ShellCompletion.class, "completion.bash")
        .replace("@COMMANDS@", String.join(" ", subcommands.keySet()))
        .replace("    # @CASES@\n", cases);
  }

  private static String casesOf(String commandName, CommandUsage command) {
    StringBuilder cases = new StringBuilder();
    for (Flag flag : command.flags()) {
      if (flag.takesValue()) {
        String patterns =
            flag.names().stream()
                .map(name -> commandName + ":" + name + ":*")
                .collect(Collectors.joining(" | "));
        cases.append(caseBranch(patterns, flag.choices()));
      }
    }
    cases.append(
        caseBranch(commandName + ":*:-*", command.flags().stream().map(Flag::name).toList()));
    return cases
        + (command.tools().isEmpty()
            ? ""
            : caseBranch(commandName + ":" + commandName + ":*", command.tools()));
  }

  private static String caseBranch(String pattern, List<String> words) {
    return "    " + pattern + ") offers='" + String.join(" ", words) + "' ;;\n";
  }
}
