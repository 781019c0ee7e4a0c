package dev.markup.cli;

import dev.markup.cli.help.CommandUsage;
import dev.markup.cli.help.ManPage;
import dev.markup.cli.help.ShellCompletion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Generates the man page and the shell completion for the distribution. Run by the build. */
public final class Packaging {
  private Packaging() {}

  /** The argument is the output folder. */
  public static void main(String[] args) throws IOException {
    Command convert = new ConvertCommand();
    Map<String, CommandUsage> subcommands = new LinkedHashMap<>();
    for (Subcommand subcommand : Subcommand.values()) {
      subcommands.put(subcommand.commandName(), subcommand.create());
    }
    write(Path.of(args[0], "share/man/man1/markup.1"), ManPage.text(convert, subcommands));
    write(
        Path.of(args[0], "share/bash-completion/completions/markup"),
        ShellCompletion.script(convert, subcommands));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Files.writeString(file, text);
  }
}
