package dev.markup.flags;

import dev.markup.options.ReadOptions;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how to read. */
public final class ReadFlags {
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

  /**
   * Returns options with the changes that the given flags ask for.
   *
   * @throws IllegalArgumentException if a flag's value cannot be used
   */
  public ReadOptions appliedTo(ReadOptions base) {
    ReadOptions options =
        base.withLinks(base.links() && !noLinks)
            .withExtensions(base.extensions() && !noExtensions)
            .withBackticks(base.backticks() || backticks)
            .withLimits(limits.appliedTo(base.limits()));
    if (subdocuments != null) {
      options = options.withSubdocuments(List.of(String.join(",", subdocuments).split("[,\\s]+")));
    }
    return encoding == null ? options : options.withEncoding(charset(encoding));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "there is no encoding '" + name + "'; try utf-8, utf-16le, windows-1252 or iso-8859-1",
          e);
    }
  }
}
