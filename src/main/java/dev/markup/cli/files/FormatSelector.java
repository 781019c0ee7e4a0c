package dev.markup.cli.files;

import dev.markup.formats.Format;
import dev.markup.formats.FormatTable;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.formats.OutputFormat;
import dev.markup.io.FileTree;
import dev.markup.options.ReadOptions;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Selects formats by name or by file extension. */
public final class FormatSelector {
  // These extensions imply a format that cannot be written, so falling back to XML would be wrong.
  private static final Set<String> UNSUPPORTED_OUTPUT_EXTENSIONS =
      Set.of(
          "md",
          "markdown",
          "mess",
          "structured",
          "doc",
          "docx",
          "odt",
          "xhtml",
          "mobi",
          "azw3",
          "ps");

  private FormatSelector() {}

  public static <F extends Format> F named(String name, FormatTable<F> table)
      throws UsageException {
    return UsageException.wrapping(() -> table.named(name));
  }

  static Optional<InputFormat> byExtension(Path file) {
    return Formats.INPUT.withExtension(FileTree.extension(file.toString()));
  }

  static InputFormat forInput(String file, ReadOptions options) throws UsageException {
    return UsageException.wrapping(() -> Formats.forFile(file, options));
  }

  public static OutputFormat forOutput(String file) throws UsageException {
    String extension = FileTree.extension(file).toLowerCase(Locale.ROOT);
    Optional<OutputFormat> format = Formats.OUTPUT.withExtension(extension);
    if (format.isEmpty()
        && (UNSUPPORTED_OUTPUT_EXTENSIONS.contains(extension) || hasSwappedLetters(extension))) {
      throw new UsageException(
          "no output format matches the extension of "
              + file
              + "; name one with --to: "
              + String.join(", ", Formats.OUTPUT.names()));
    }
    return named(format.orElse(Formats.OUTPUT.defaultFormat()).name(), Formats.OUTPUT);
  }

  /** Returns whether swapping two adjacent letters gives an output extension, as in pfd. */
  private static boolean hasSwappedLetters(String extension) {
    for (int i = 1; i < extension.length(); i++) {
      StringBuilder swapped =
          new StringBuilder(extension).deleteCharAt(i).insert(i - 1, extension.charAt(i));
      if (Formats.OUTPUT.withExtension(swapped.toString()).isPresent()) {
        return true;
      }
    }
    return false;
  }
}
