package dev.markup.cli;

import dev.markup.cli.files.FileNames;
import dev.markup.cli.files.UsageException;
import dev.markup.report.ClosestMatch;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The first arguments that choose another command than conversion. */
enum Subcommand {
  CHECK,
  FMT,
  TEST,
  GRAMMAR;

  static Optional<Subcommand> named(String argument) {
    for (Subcommand subcommand : values()) {
      if (subcommand.word().equals(argument)) {
        return Optional.of(subcommand);
      }
    }
    return Optional.empty();
  }

  /** Refuses an operand that names no file, and was probably meant as a command. */
  static void refuseMisplaced(String operand) throws UsageException {
    if (!operand.chars().allMatch(Character::isLetter) || Files.exists(FileNames.path(operand))) {
      return;
    }
    if (named(operand).isPresent()) {
      throw new UsageException("put " + operand + " before the options and the files");
    }

    Optional<String> meant =
        switch (operand) {
          case "help", "version" -> Optional.of("--" + operand);
          case "format" -> Optional.of(FMT.word());
          default -> ClosestMatch.among(words(), operand);
        };
    if (meant.isPresent()) {
      throw new UsageException("there is no file or command " + operand + "; try " + meant.get());
    }
  }

  static List<String> words() {
    return Stream.of(values()).map(Subcommand::word).toList();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  Command create() {
    return switch (this) {
      case CHECK -> new CheckCommand();
      case FMT -> new FormatCommand();
      case TEST -> new TestCommand();
      case GRAMMAR -> new GrammarCommand();
    };
  }
}
