package dev.markup.serve.playground;

import dev.markup.diagnostic.Diagnostic;
import dev.markup.options.ReadOptions;
import dev.markup.read.WholeText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a file for an editor in the browser. */
final class EditorText {
  private EditorText() {}

  /**
   * Returns the text, with a line feed after each line.
   *
   * @throws IOException if it cannot be decoded, since saving would then damage it
   */
  static String of(Path file, ReadOptions options) throws IOException {
    List<Diagnostic> problems = new ArrayList<>();
    try (InputStream bytes = Files.newInputStream(file)) {
      Optional<WholeText> text = WholeText.read(file.toString(), bytes, options, problems::add);
      if (!problems.isEmpty()) {
        throw new FileSystemException(file.toString(), null, problems.get(0).message());
      }
      return text.orElseThrow().text() + "\n";
    }
  }
}
