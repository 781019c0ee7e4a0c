package dev.markup.cli;

import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.UsageException;
import dev.markup.report.ClosestMatch;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The subcommands. Without one, the command converts. */
enum Subcommand {
  INIT,
  SERVE,
  CHECK,
  FMT,
  TEST,
  GRAMMAR,
  THEME,
  LSP;

  static Optional<Subcommand> named(String argument) {
    for (Subcommand subcommand : values()) {
      if (subcommand.commandName().equals(argument)) {
        return Optional.of(subcommand);
      }
    }
    return Optional.empty();
  }

  /** Rejects an operand that is not a file and looks like a misplaced or misspelt command. */
  static void rejectMistypedCommand(String operand) throws UsageException {
    if (!operand.chars().allMatch(Character::isLetter) || Files.exists(FileNames.path(operand))) {
      return;
    }
    if (named(operand).isPresent()) {
      throw new UsageException("put " + operand + " before the options and the files");
    }

    Optional<String> suggestion =
        switch (operand) {
          case "help", "version" -> Optional.of("--" + operand);
          case "watch" -> Optional.of("--watch");
          case "new" -> Optional.of(INIT.commandName());
          case "format" -> Optional.of(FMT.commandName());
          default -> ClosestMatch.among(names(), operand);
        };
    if (suggestion.isPresent()) {
      throw new UsageException(
          "there is no file or command " + operand + "; try " + suggestion.get());
    }
  }

  static List<String> names() {
    return Stream.of(values()).map(Subcommand::commandName).toList();
  }

  String commandName() {
    return name().toLowerCase(Locale.ROOT);
  }

  Command create() {
    return switch (this) {
      case INIT -> new InitCommand();
      case SERVE -> new ServeCommand();
      case CHECK -> new CheckCommand();
      case FMT -> new FormatCommand();
      case TEST -> new TestCommand();
      case GRAMMAR -> new GrammarCommand();
      case LSP -> new LspCommand();
      case THEME -> new ThemeCommand();
    };
  }
}
