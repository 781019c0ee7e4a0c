package dev.markup.cli.args;

import dev.markup.cli.files.UsageException;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.options.WriteOptions;
import java.util.List;

/** The flag that says how long the lines of Markup are. */
public final class WidthFlag {
  private static final Flag WIDTH =
      Flag.valued("--width", "N", "Fill the lines of Markup to N characters. Default: 72.");

  public static final List<Flag> ALL = List.of(WIDTH);

  private WidthFlag() {}

  public static WriteOptions options(Arguments arguments) throws UsageException {
    WriteOptions base = WriteOptions.defaults();
    return UsageException.ifRefused(() -> base.withWidth(arguments.number(WIDTH, base.width())));
  }
}
