package dev.markup.cli;

import dev.markup.flags.Flag;
import dev.markup.io.Resources;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Writes the completion for bash and zsh. Picocli's own takes a word anywhere in the line for a
 * command, and gives two flags the same choices if their values have one label.
 */
final class Completion {
  private Completion() {}

  static String script() {
    StringBuilder cases = new StringBuilder(casesOf("", new ConvertCommand()));
    for (Subcommand subcommand : Subcommand.values()) {
      cases.append(casesOf(subcommand.word(), subcommand.create()));
    }
    return Resources.text(Completion.class, "completion.bash")
        .replace("@COMMANDS@", String.join(" ", Subcommand.words()))
        .replace("    # @CASES@\n", cases);
  }

  private static String casesOf(String word, Command command) {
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
