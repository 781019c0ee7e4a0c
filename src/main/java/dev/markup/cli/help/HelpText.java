package dev.markup.cli.help;

import dev.markup.flags.Flag;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The text of a command's {@code --help}, apart from its flags.
 *
 * @param operand the label of the positional arguments, or empty if the synopsis covers them
 */
public record HelpText(
    String synopsis, String description, String operand, String operandDescription, String footer) {
  private static final int MAX_OPTION_WIDTH = 26;

  /** Picocli formats the page, and is loaded only for this. */
  public void print(List<Flag> flags, PrintWriter out) {
    CommandSpec page = CommandSpec.create();
    page.usageMessage()
        .customSynopsis(lines(synopsis.replace("\n", "\n       ")))
        .description(lines("\n" + description + "\n"))
        .footer(lines("\n" + footer))
        .sortOptions(false)
        .longOptionsMaxWidth(MAX_OPTION_WIDTH);
    if (!operand.isEmpty()) {
      page.addPositional(
          PositionalParamSpec.builder()
              .paramLabel(operand + "...")
              .hideParamSyntax(true)
              .description(lines(operandDescription))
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
