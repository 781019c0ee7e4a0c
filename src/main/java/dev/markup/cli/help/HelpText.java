package dev.markup.cli.help;

import dev.markup.flags.Flag;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * What {@code --help} says of a command, around its flags.
 *
 * @param operand what it calls the arguments that are not flags, or empty if the synopsis tells
 */
public record HelpText(
    String synopsis, String description, String operand, String ofOperand, String footer) {
  private static final int WIDEST_NAMES = 26;

  /** Picocli lays the page out, and is loaded for nothing else. */
  public void print(List<Flag> flags, PrintWriter out) {
    CommandSpec page = CommandSpec.create();
    page.usageMessage()
        .customSynopsis(lines(synopsis.replace("\n", "\n       ")))
        .description(lines("\n" + description + "\n"))
        .footer(lines("\n" + footer))
        .sortOptions(false)
        .longOptionsMaxWidth(WIDEST_NAMES);
    if (!operand.isEmpty()) {
      page.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operand + "...")
              .hideParamSyntax(true)
              .description(lines(ofOperand))
              .build());
    }
    flags.forEach(flag -> page.addOption(optionOf(flag)));
    new CommandLine(page).usage(out, CommandLine.Help.Ansi.OFF);
  }

  private static OptionSpec optionOf(Flag flag) {
    OptionSpec.Builder option = OptionSpec.builder(flag.names().toArray(String[]::new));
    option.description(lines(flag.description()));
    return (flag.takesValue() ? option.type(String.class).paramLabel(flag.label()) : option)
        .build();
  }

  private static String[] lines(String text) {
    return text.replace("%", "%%").split("\n", -1);
  }
}
