package dev.markup.cli.args;

import dev.markup.cli.files.FormatSelector;
import dev.markup.cli.files.UsageException;
import dev.markup.cli.terminal.Console;
import dev.markup.flags.Arguments;
import dev.markup.flags.Flag;
import dev.markup.flags.ReadFlags;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import java.util.List;
import java.util.Optional;

/** The flags that select the input format, the read options and the project. */
public final class InputFlags {
  private static final Flag FROM = from(Formats.INPUT.names());

  public static final List<Flag> ALL = forFormats(Formats.INPUT.names());

  private InputFlags() {}

  /** Like {@link #ALL}, for a command that reads only some formats. */
  public static List<Flag> forFormats(List<String> formats) {
    return Flag.concat(List.of(from(formats)), ReadFlags.ALL, ProjectFlags.ALL);
  }

  private static Flag from(List<String> formats) {
    return new Flag(
        "-f",
        "--from",
        "FORMAT",
        "Read " + String.join(", ", formats) + ". Default: by extension, else markup.",
        formats);
  }

  /** Returns the format given with {@code --from}, if any. */
  public static Optional<InputFormat> format(Arguments arguments) throws UsageException {
    String from = arguments.value(FROM);
    return from == null ? Optional.empty() : Optional.of(FormatSelector.named(from, Formats.INPUT));
  }

  /** Loads the project that the files belong to, and reports any configuration errors. */
  public static Project project(List<String> files, Arguments arguments, Console console)
      throws UsageException {
    return ProjectFlags.load(
        files, arguments, ReportFlags.jobRunner(arguments, console, ReadOptions.defaults()));
  }
}
