package dev.markup.cli;

import dev.markup.options.Limits;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that change the limits. */
final class LimitFlags {
  @Option(
      names = "--max-depth",
      paramLabel = "N",
      description = "How deep sections and tags may nest. Default: 100.")
  private int depth = Limits.defaults().depth();

  @Option(
      names = "--max-block-size",
      paramLabel = "SIZE",
      converter = Size.class,
      description = "The size of one top-level block. Default: 64M.")
  private long blockSize = Limits.defaults().blockSize();

  @Option(
      names = "--max-document-size",
      paramLabel = "SIZE",
      converter = Size.class,
      description = "The size of XML or JSON input, which is held whole. Default: 256M.")
  private long documentSize = Limits.defaults().documentSize();

  @Option(
      names = "--max-diagnostics",
      paramLabel = "N",
      description = "How many problems to show for a file. Default: 100.")
  private int diagnostics = Limits.defaults().diagnostics();

  Limits limits() {
    return Limits.defaults()
        .withDepth(depth)
        .withBlockSize(blockSize)
        .withDocumentSize(documentSize)
        .withDiagnostics(diagnostics);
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
