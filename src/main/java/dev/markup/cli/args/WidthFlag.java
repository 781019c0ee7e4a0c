package dev.markup.cli.args;

import dev.markup.cli.files.UsageException;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.options.WriteOptions;
import java.util.List;

/** The flag that sets the line width of Markup output. */
public final class WidthFlag {
  private static final Flag WIDTH =
      Flag.withValue("--width", "N", "Wrap Markup output at N characters. Default: 72.");

  public static final List<Flag> ALL = List.of(WIDTH);

  private WidthFlag() {}

  public static WriteOptions options(Arguments arguments) throws UsageException {
    WriteOptions base = WriteOptions.defaults();
    return UsageException.wrapping(() -> base.withWidth(arguments.number(WIDTH, base.width())));
  }
}
