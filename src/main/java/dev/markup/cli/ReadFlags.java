package dev.markup.cli;

import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.options.ReadOptions;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to read. */
final class ReadFlags {
  @Option(
      names = {"-f", "--from"},
      paramLabel = "FORMAT",
      completionCandidates = FormatChoice.InputNames.class,
      description = "Read ${COMPLETION-CANDIDATES}. Default: by extension, else markup.")
  private @Nullable String from;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding, if it has no byte-order mark. Default: UTF-8.")
  private @Nullable String encoding;

  @Option(
      names = "--subdocs",
      paramLabel = "A,B",
      description = "The tags that hold blocks. Default: note,comment.")
  private @Nullable List<String> subdocuments;

  @Option(names = "--no-links", description = "Read [ and ] as text.")
  private boolean noLinks;

  @Option(
      names = "--no-extensions",
      description = "Read the 2010 language: no %% terms, ## sections, dividers or \\tag<...>.")
  private boolean noExtensions;

  @Option(names = "--backticks", description = "Read `text` as code.")
  private boolean backticks;

  @Mixin private LimitFlags limits = new LimitFlags();

  /** Returns the format that was named, if one was. */
  Optional<InputFormat> format() throws UsageException {
    return from == null ? Optional.empty() : Optional.of(FormatChoice.named(from, Formats.INPUT));
  }

  ReadOptions options() throws UsageException {
    ReadOptions options = UsageException.ifRefused(this::optionsWithoutEncoding);
    return encoding == null ? options : options.withEncoding(charset(encoding));
  }

  private ReadOptions optionsWithoutEncoding() {
    ReadOptions options =
        ReadOptions.defaults()
            .withLinks(!noLinks)
            .withExtensions(!noExtensions)
            .withBackticks(backticks)
            .withLimits(limits.limits());
    return subdocuments == null
        ? options
        : options.withSubdocuments(List.of(String.join(",", subdocuments).split("[,\\s]+")));
  }

  private static Charset charset(String name) throws UsageException {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          "there is no encoding '" + name + "'; try utf-8, utf-16le, windows-1252 or iso-8859-1");
    }
  }
}
