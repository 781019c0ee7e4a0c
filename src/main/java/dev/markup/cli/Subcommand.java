package dev.markup.cli;

import java.util.Locale;
import java.util.Optional;

/** The first arguments that choose another command than conversion. */
enum Subcommand {
  CHECK,
  FMT,
  TEST,
  GRAMMAR;

  static Optional<Subcommand> named(String argument) {
    for (Subcommand subcommand : values()) {
      if (subcommand.name().toLowerCase(Locale.ROOT).equals(argument)) {
        return Optional.of(subcommand);
      }
    }
    return Optional.empty();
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
