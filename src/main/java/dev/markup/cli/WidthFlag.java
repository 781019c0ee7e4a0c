package dev.markup.cli;

import dev.markup.options.WriteOptions;
import picocli.CommandLine.Option;

/** The flag that says how long the lines of Markup are. */
final class WidthFlag {
  @Option(
      names = "--width",
      paramLabel = "N",
      description = "Fill the lines of Markup to N characters. Default: 72.")
  private int width = WriteOptions.defaults().width();

  WriteOptions options() throws UsageException {
    return UsageException.ifRefused(() -> WriteOptions.defaults().withWidth(width));
  }
}
