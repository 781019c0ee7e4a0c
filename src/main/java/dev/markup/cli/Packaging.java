package dev.markup.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the files of the distribution that are made from the flags. The build runs it. */
public final class Packaging {
  private Packaging() {}

  /** Takes the folder to write in. */
  public static void main(String[] args) throws IOException {
    write(Path.of(args[0], "share/man/man1/markup.1"), ManPage.text());
    write(Path.of(args[0], "share/bash-completion/completions/markup"), Completion.script());
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.resolveSibling(""));
    Files.writeString(file, text);
  }
}
