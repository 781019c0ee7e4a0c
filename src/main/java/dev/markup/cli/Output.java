package dev.markup.cli;

import dev.markup.io.Destination;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a document is to be written.
 *
 * @param name what messages call it
 * @param file its path, or null for standard output
 * @param makesFolders whether missing folders above it are created
 */
record Output(String name, @Nullable Path file, boolean makesFolders) {
  static final Output STANDARD = new Output("<stdout>", null, false);

  Destination open(Console console) throws IOException {
    if (file == null) {
      return new Destination.Direct(console.output());
    }
    Path folder = file.getParent();
    if (makesFolders && folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Destination.open(file);
  }
}
