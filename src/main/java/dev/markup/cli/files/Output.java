package dev.markup.cli.files;

import dev.markup.cli.terminal.Console;
import dev.markup.io.Destination;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a document is to be written.
 *
 * @param name its name in messages
 * @param file its path, or null for standard output
 * @param createsFolders whether to create missing parent folders
 */
public record Output(String name, @Nullable Path file, boolean createsFolders) {
  public static final Output STANDARD = new Output("<stdout>", null, false);

  public Destination open(Console console) throws IOException {
    if (file == null) {
      return new Destination.Direct(CloseShieldOutputStream.wrap(console.output()));
    }
    return createsFolders ? Destination.openCreatingFolders(file) : Destination.open(file);
  }
}
