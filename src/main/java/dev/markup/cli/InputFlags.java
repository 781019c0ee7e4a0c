package dev.markup.cli;

import dev.markup.flags.ReadFlags;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say what the inputs are, and how to read them. */
final class InputFlags {
  @Option(
      names = {"-f", "--from"},
      paramLabel = "FORMAT",
      completionCandidates = FormatChoice.InputNames.class,
      description = "Read ${COMPLETION-CANDIDATES}. Default: by extension, else markup.")
  private @Nullable String from;

  @Mixin private ReadFlags readFlags = new ReadFlags();
  @Mixin private ProjectFlags projectFlags = new ProjectFlags();

  /** Returns the format that was named, if one was. */
  Optional<InputFormat> format() throws UsageException {
    return from == null ? Optional.empty() : Optional.of(FormatChoice.named(from, Formats.INPUT));
  }

  /** Returns how to read some files, after reading their configuration and showing its faults. */
  Project project(List<String> files, Console console, ReportFlags reportFlags)
      throws UsageException {
    return projectFlags.load(
        files, readFlags, new Workers(console, ReadOptions.defaults(), reportFlags));
  }
}
