package dev.markup.cli.files;

import dev.markup.formats.Format;
import dev.markup.formats.FormatTable;
import dev.markup.formats.Formats;
import dev.markup.formats.InputFormat;
import dev.markup.formats.OutputFormat;
import dev.markup.io.FileTree;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Chooses formats from flags and from the names of files. */
public final class FormatSelector {
  // A name like these says what the user expects, and the default would be a silent guess.
  private static final Set<String> OTHER_OUTPUTS =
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
    return UsageException.ifRefused(() -> table.named(name));
  }

  /** Returns the format that a file's extension stands for, if there is one. */
  static Optional<InputFormat> byExtension(Path file) {
    return Formats.INPUT.withExtension(FileTree.extension(file.toString()));
  }

  static InputFormat forInput(String file) throws UsageException {
    return forFile(file, Formats.INPUT);
  }

  public static OutputFormat forOutput(String file) throws UsageException {
    String extension = FileTree.extension(file).toLowerCase(Locale.ROOT);
    if (OTHER_OUTPUTS.contains(extension) || hasSwappedLetters(extension)) {
      throw new UsageException(
          "no output format goes by the extension of "
              + file
              + "; name one with --to: "
              + String.join(", ", Formats.OUTPUT.names()));
    }
    return forFile(file, Formats.OUTPUT);
  }

  /** Returns whether an extension is that of an output with two letters turned round, as in pfd. */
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

  private static <F extends Format> F forFile(String file, FormatTable<F> table)
      throws UsageException {
    Optional<F> format = table.withExtension(FileTree.extension(file));
    return named(format.orElse(table.defaultFormat()).name(), table);
  }
}
