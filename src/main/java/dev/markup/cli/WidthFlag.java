package dev.markup.cli;

import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.options.WriteOptions;
import java.util.List;

/** The flag that says how long the lines of Markup are. */
final class WidthFlag {
  private static final Flag WIDTH =
      Flag.valued("--width", "N", "Fill the lines of Markup to N characters. Default: 72.");

  static final List<Flag> ALL = List.of(WIDTH);

  private WidthFlag() {}

  static WriteOptions options(Arguments arguments) throws UsageException {
    WriteOptions base = WriteOptions.defaults();
    return UsageException.ifRefused(() -> base.withWidth(arguments.number(WIDTH, base.width())));
  }
}
