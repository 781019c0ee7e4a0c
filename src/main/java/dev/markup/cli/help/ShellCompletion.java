package dev.markup.cli.help;

import dev.markup.flags.Flag;
import dev.markup.io.Resources;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Writes the completion for bash and zsh. Picocli's own takes a word anywhere in the line for a
 * command, and gives two flags the same choices if their values have one label.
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

  private static String casesOf(String word, CommandUsage command) {
    StringBuilder cases = new StringBuilder();
    for (Flag flag : command.flags()) {
      if (flag.takesValue()) {
        String patterns =
            flag.names().stream()
                .map(name -> word + ":" + name + ":*")
                .collect(Collectors.joining(" | "));
        cases.append(offer(patterns, flag.choices()));
      }
    }
    cases.append(offer(word + ":*:-*", command.flags().stream().map(Flag::name).toList()));
    return cases
        + (command.tools().isEmpty() ? "" : offer(word + ":" + word + ":*", command.tools()));
  }

  private static String offer(String pattern, List<String> words) {
    return "    " + pattern + ") offers='" + String.join(" ", words) + "' ;;\n";
  }
}
