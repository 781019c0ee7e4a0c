package dev.markup.flags;

import static java.util.Objects.requireNonNullElse;

import dev.markup.options.Limits;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that change the limits. */
final class LimitFlags {
  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "How deep sections and tags may nest. Default: 100.")
  private @Nullable Integer depth;

  @Option(
      names = "--max-block-size",
      paramLabel = "SIZE",
      converter = Size.class,
      description = "The size of one top-level block. Default: 64M.")
  private @Nullable Long blockSize;

  @Option(
      names = "--max-document-size",
      paramLabel = "SIZE",
      converter = Size.class,
      description = "The size of a document that is held whole. Default: 256M.")
  private @Nullable Long documentSize;

  @Option(
      names = "--max-diagnostics",
      paramLabel = "N",
      description = "How many problems to show for a file. Default: 100.")
  private @Nullable Integer diagnostics;

  @Option(
      names = "--max-include-depth",
      paramLabel = "N",
      description = "How deep includes may nest. Default: 16.")
  private @Nullable Integer includeDepth;

  Limits appliedTo(Limits base) {
    return base.withDepth(requireNonNullElse(depth, base.depth()))
        .withBlockSize(requireNonNullElse(blockSize, base.blockSize()))
        .withDocumentSize(requireNonNullElse(documentSize, base.documentSize()))
        .withIncludeDepth(requireNonNullElse(includeDepth, base.includeDepth()))
        .withDiagnostics(requireNonNullElse(diagnostics, base.diagnostics()));
  }

  /** Reads a number of characters with an optional K, M or G. */
  static final class Size implements ITypeConverter<Long> {
    private static final int BITS_PER_UNIT = 10;

    @Override
    public Long convert(String text) {
      Matcher size =
          Pattern.compile("(\\d{1,18}) ?(?:([KMG])B?)?").matcher(text.toUpperCase(Locale.ROOT));
      if (!size.matches()) {
        throw new TypeConversionException("'" + text + "' is not a size such as 500K, 64M or 1G");
      }
      int shift = size.group(2) == null ? 0 : BITS_PER_UNIT * (1 + "KMG".indexOf(size.group(2)));
      return Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE >> shift) << shift;
    }
  }
}
